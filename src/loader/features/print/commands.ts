import { svg } from 'lit';
import type { Commands } from '../../core/feature.js';
import { icon } from '../../ui/icons.js';

const PRINT = icon(
  svg`<path d="M7 8.5V4h10v4.5M7 16.5H5.5a2 2 0 0 1-2-2v-4a2 2 0 0 1 2-2h13a2 2 0 0 1 2 2v4a2 2 0 0 1-2 2H17M7 13.5h10V20H7Z"/>`,
);

const commands: Commands = (viewer) => ({
  commands: [
    (viewer.session.permissions?.print ?? !viewer.options.noPrint) && {
      key: 'print',
      icon: PRINT,
      order: 108,
      priority: 30,
      run: () => viewer.actions.print(),
    },
  ],
});

export default commands;
