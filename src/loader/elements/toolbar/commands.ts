/** What the toolbar can do. A command that the document or the host forbids is left out. */
import type { TemplateResult } from 'lit';
import { ICONS } from '../../ui/icons.js';
import type { StringKey } from '../../ui/language/tables/en.js';
import { canShareFiles } from '../../features/download/share-file.js';
import type { SecurePdf } from '../secure-pdf.js';
import { TOOL_ICONS } from '../../ui/tool-icons.js';
import { readArrangement } from '../../view/viewport/arrangement.js';
import { readZoomSettings } from '../../view/zoom/zoom-settings.js';

const ZOOM_STEPS = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4, 5, 8, 12, 16, 24, 32, 64];

export interface Command {
  /** Also its label. */
  key: StringKey;
  icon: TemplateResult;
  run(): unknown;
  isDisabled?: boolean;
  /** For one that opens a panel. */
  isExpanded?: boolean;
  /** For one that is on or off. */
  isPressed?: boolean;
  /** For one that is used several times running. */
  keepsMenuOpen?: boolean;
}

/** In the reader, the zoom buttons size the text. */
export function zoomOf(viewer: SecurePdf): number {
  return viewer.mode === 'reader' ? Number(viewer.fontScale) || 1 : viewer.zoom;
}

export function commandsFor(viewer: SecurePdf): Partial<Record<StringKey, Command>> {
  const { page, pageCount, permissions, encryption, isFullscreen } = viewer;
  const isReader = viewer.mode === 'reader';
  const { range, isEnabled: canZoom } = isReader
    ? { range: { min: 0.75, max: 3 }, isEnabled: true }
    : readZoomSettings(viewer);
  const zoom = zoomOf(viewer);
  const bookmark = viewer.marks.bookmarks.find((mark) => mark.page === page);
  const canSave = !viewer.noDownload;
  const isUnrestricted =
    Object.values(viewer.openDocument?.permissions ?? {}).every(Boolean) || viewer.ignorePermissions;
  const zoomTo = (step: number | undefined, limit: number) =>
    isReader ? (viewer.fontScale = step ?? limit) : viewer.zoomTo(step ?? limit);
  const all: (Command | false)[] = [
    {
      key: 'sidebar',
      icon: TOOL_ICONS.sidebar,
      isExpanded: viewer.hasSidebar,
      run: () => (viewer.sidebar = viewer.hasSidebar ? null : 'thumbnails'),
    },
    {
      key: 'previousPage',
      icon: TOOL_ICONS.up,
      isDisabled: page <= 1,
      keepsMenuOpen: true,
      run: () => viewer.goToPage(page - 1),
    },
    {
      key: 'nextPage',
      icon: TOOL_ICONS.down,
      isDisabled: page >= pageCount,
      keepsMenuOpen: true,
      run: () => viewer.goToPage(page + 1),
    },
    canZoom && {
      key: 'zoomOut',
      icon: TOOL_ICONS.minus,
      isDisabled: zoom <= range.min,
      keepsMenuOpen: true,
      run: () =>
        zoomTo(
          ZOOM_STEPS.findLast((step) => step < zoom - 0.01),
          range.min,
        ),
    },
    canZoom && {
      key: 'zoomIn',
      icon: TOOL_ICONS.plus,
      isDisabled: zoom >= range.max,
      keepsMenuOpen: true,
      run: () =>
        zoomTo(
          ZOOM_STEPS.find((step) => step > zoom + 0.01),
          range.max,
        ),
    },
    {
      key: 'search',
      icon: TOOL_ICONS.search,
      isExpanded: viewer.searchBar,
      run: () => (viewer.searchBar ? (viewer.searchBar = false) : viewer.openSearch()),
    },
    {
      key: 'reader',
      icon: TOOL_ICONS.reader,
      isPressed: isReader,
      run: () => (viewer.mode = isReader ? 'pages' : 'reader'),
    },
    {
      key: 'addBookmark',
      icon: TOOL_ICONS[bookmark ? 'bookmarked' : 'bookmark'],
      isPressed: Boolean(bookmark),
      run: () => (bookmark ? viewer.removeMark(bookmark.id) : viewer.addBookmark()),
    },
    canSave &&
      viewer.marks.highlights.length > 0 &&
      permissions?.annotate === true &&
      // Without encryption, only a file that cannot hold highlights says no, and `ignore-permissions` cannot change that.
      (viewer.encryption !== null || viewer.openDocument?.permissions.annotate === true) && {
        key: 'downloadHighlighted',
        icon: TOOL_ICONS.download,
        run: () => viewer.download({ highlighted: true }),
      },
    !isReader && {
      key: 'rotate',
      icon: TOOL_ICONS.rotate,
      keepsMenuOpen: true,
      run: () => (viewer.rotation = (readArrangement(viewer).rotation + 90) % 360),
    },
    {
      key: isFullscreen ? 'exitFullScreen' : 'fullScreen',
      icon: isFullscreen ? TOOL_ICONS.shrink : TOOL_ICONS.expand,
      run: () => viewer.toggleFullscreen(),
    },
    (permissions?.print ?? !viewer.noPrint) && {
      key: 'print',
      icon: TOOL_ICONS.print,
      run: () => viewer.print(),
    },
    canSave && { key: 'download', icon: TOOL_ICONS.download, run: () => viewer.download() },
    canSave &&
      viewer.allowUnlockedDownload &&
      encryption !== null &&
      isUnrestricted && {
        key: 'downloadUnlocked',
        icon: TOOL_ICONS.unlocked,
        run: () => viewer.download({ unlocked: true }),
      },
    canSave && canShareFiles() && { key: 'share', icon: TOOL_ICONS.share, run: () => viewer.share() },
    { key: 'lock', icon: ICONS.lock, run: () => lock(viewer) },
  ];
  const isUsable = ({ key }: Command) => viewer.status === 'ready' || key === 'exitFullScreen';
  return Object.fromEntries(
    all
      .filter((command) => command !== false)
      .map((command) => [command.key, isUsable(command) ? command : { ...command, isDisabled: true }]),
  );
}

async function lock(viewer: SecurePdf): Promise<void> {
  viewer.lock();
  await viewer.updateComplete;
  viewer.focus({ preventScroll: true });
}
