import { svg } from 'lit';
import type { Commands } from '../../core/feature.js';
import { icon } from '../../ui/icons.js';
import { isSidebarOpen, sidebarOf } from './feature.js';

const SIDEBAR = icon(
  svg`<rect x="3.5" y="5" width="17" height="14" rx="2.5"/><path d="M9.5 5v14"/>`,
  'mirrored',
);

const commands: Commands = (viewer) => {
  const { options } = viewer;
  const isExpanded = isSidebarOpen(options);
  const run = async () => {
    options.sidebar = isExpanded ? null : 'thumbnails';
    if (!isExpanded) await sidebarOf(viewer).loadOrUndo(() => (options.sidebar = null));
  };
  return {
    commands: [{ key: 'sidebar', icon: SIDEBAR, order: 20, priority: 90, group: 'start', isExpanded, run }],
  };
};

export default commands;
