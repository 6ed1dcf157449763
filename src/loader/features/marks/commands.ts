import { svg } from 'lit';
import type { Commands } from '../../core/feature.js';
import { BOOKMARK_SHAPE, icon, ICONS, swatch } from '../../ui/icons.js';
import { HIGHLIGHT_COLORS } from './mark-list.js';
import { marksOf } from './marks.js';

const BOOKMARKED = icon(svg`<g fill="currentColor">${BOOKMARK_SHAPE}</g>`);

const commands: Commands = (viewer) => {
  const { options, actions, session, document, view } = viewer;
  const marks = marksOf(viewer);
  const bookmark = marks.list.bookmarks.find(({ page }) => page === view.page);
  // An unencrypted file denies annotating only if its format cannot hold highlights. `ignore-permissions` cannot change
  // that.
  const canAnnotate =
    session.permissions?.annotate === true &&
    document?.signatures?.allowsAnnotations !== false &&
    Boolean(session.current?.encryption ?? document?.permissions.annotate);
  const colors = Object.entries(HIGHLIGHT_COLORS) as [keyof typeof HIGHLIGHT_COLORS, string][];
  return {
    commands: [
      {
        key: 'addBookmark',
        name: 'bookmark',
        icon: bookmark ? BOOKMARKED : ICONS.bookmark,
        order: 115,
        priority: 40,
        isPressed: Boolean(bookmark),
        run: () => (bookmark ? actions.removeMark(bookmark.id) : actions.addBookmark()),
      },
      !options.noDownload &&
        marks.list.highlights.length > 0 &&
        canAnnotate && {
          key: 'downloadHighlighted',
          icon: ICONS.download,
          order: 100,
          run: () => actions.download({ highlighted: true }),
        },
    ],
    // After Select All, only the mounted pages could be highlighted.
    contextBar: Boolean(document && view.selection) &&
      !view.isAllSelected && {
        title: 'highlight',
        commands: colors.map(([key, color]) => ({
          key,
          icon: swatch(color),
          run: () => actions.highlightSelection({ color }),
        })),
      },
  };
};

export default commands;
