/** The toolbar's controls for the page view: paging, zoom, rotation, colours and layout. */
import { svg } from 'lit';
import type { Choice, Commands } from '../../core/feature.js';
import { icon } from '../../ui/icons.js';
import type { Fit, Layout } from '../../core/base/options.js';
import type { PageTheme } from '../../../helper/drawing/page-colors/recolor.js';
import { readArrangement } from '../../view/layout/arrangement.js';
import { readZoomSettings } from '../../view/zoom/zoom-settings.js';
import { stepCommands } from './step-commands.js';
import { zoomCommands } from './zoom-commands.js';

const ROTATE = icon(svg`<path d="M19 13a7 7 0 1 1-2.5-6.4L19.5 9M19.5 4.5V9H15"/>`);
const PAGE_THEMES: Choice['options'] = { original: 'original', dark: 'dark', sepia: 'sepia' };
const FITS: Choice['options'] = { width: 'fitWidth', height: 'fitHeight', page: 'fitPage' };
const LAYOUTS: Choice['options'] = { vertical: 'vertical', horizontal: 'horizontal', paged: 'paged' };

const commands: Commands = (viewer) => {
  const { options, view, document, words } = viewer;
  const { page } = view;
  const { layout, fit, rotation } = readArrangement(options);
  const zoom = readZoomSettings(options);
  const showsPages = options.mode !== 'reader';
  const canStep = (step: number) => page + step >= 1 && page + step <= (document?.pageCount ?? 0);
  return {
    commands: [
      // The reader mode's paged layout has its own pair, which turns screens.
      ...(showsPages || layout !== 'paged'
        ? stepCommands(canStep, (step) => viewer.actions.goToPage(page + step))
        : []),
      ...(showsPages && zoom.isEnabled
        ? zoomCommands(words, view.zoom, zoom.range, (to) => view.zoomTo(to))
        : []),
      showsPages && {
        key: 'rotate',
        icon: ROTATE,
        order: 50,
        isViewOption: true,
        keepsMenuOpen: true,
        run: () => (options.rotation = (rotation + 90) % 360),
      },
    ],
    choices: [
      {
        title: 'pageColors',
        order: 10,
        options: PAGE_THEMES,
        chosen: view.appearance.pageTheme,
        choose: (chosen: PageTheme) => (options.pageTheme = chosen),
      },
      showsPages && {
        title: 'fit',
        order: 20,
        options: FITS,
        chosen: fit,
        choose(chosen: Fit) {
          options.fit = chosen;
          void viewer.updateComplete.then(() => view.zoomTo(1));
        },
      },
      {
        title: 'layout',
        order: 30,
        options: LAYOUTS,
        chosen: layout,
        choose: (chosen: Layout) => (options.layout = chosen),
      },
    ],
  };
};

export default commands;
