/** The chunk with every feature's toolbar commands. */
import features from 'features:commands';
import type { ToolbarItems } from '../core/feature.js';
import type { Viewer } from '../core/viewer.js';

export function toolbarItemsOf(viewer: Viewer): ToolbarItems[] {
  return features.map((commandsOf) => commandsOf(viewer));
}
