import { svg } from 'lit';
import type { Commands } from '../../core/feature.js';
import { icon } from '../../ui/icons.js';
import { fullScreenOf } from './full-screen.js';

const EXPAND = icon(svg`<path d="M4.5 9V4.5H9M15 4.5h4.5V9M19.5 15v4.5H15M9 19.5H4.5V15"/>`);
const SHRINK = icon(svg`<path d="M9 4.5V9H4.5M19.5 9H15V4.5M15 19.5V15h4.5M4.5 15H9v4.5"/>`);

const commands: Commands = (viewer) => {
  const shared = { order: 60, run: () => viewer.actions.toggleFullscreen() };
  return {
    commands: [
      fullScreenOf(viewer).isOn
        ? {
            ...shared,
            key: 'exitFullScreen',
            icon: SHRINK,
            priority: 110,
            group: 'end',
            needsNoDocument: true,
          }
        : { ...shared, key: 'fullScreen', icon: EXPAND, isViewOption: true },
    ],
  };
};

export default commands;
