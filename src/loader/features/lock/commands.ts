import type { Commands } from '../../core/feature.js';
import { ICONS } from '../../ui/icons.js';

const commands: Commands = (viewer) => {
  const run = async () => {
    viewer.actions.lock();
    await viewer.updateComplete;
    viewer.element.focus({ preventScroll: true });
  };
  return { commands: [{ key: 'lock', icon: ICONS.lock, order: 120, priority: 60, run }] };
};

export default commands;
