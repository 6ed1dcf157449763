import { svg } from 'lit';
import type { Commands } from '../../core/feature.js';
import { icon } from '../../ui/icons.js';
import { openSearchBar } from './feature.js';

const SEARCH = icon(svg`<circle cx="10.75" cy="10.75" r="6.25"/><path d="M15.5 15.5l4.5 4.5"/>`);

const commands: Commands = (viewer) => {
  const { options } = viewer;
  const run = () => (options.searchBar ? (options.searchBar = false) : openSearchBar(viewer));
  return {
    commands: [{ key: 'search', icon: SEARCH, order: 10, priority: 100, isExpanded: options.searchBar, run }],
  };
};

export default commands;
