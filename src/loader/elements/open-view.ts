/** The chunk that shows pages: the page view, and each feature's layer over it. */
import layers from 'features:page-layer';
import { viewStyles } from '../view/open-view.js';
import { printStyles } from './print.styles.js';

export * from '../view/open-view.js';
export { layers };
export const styles = [...viewStyles, printStyles, ...layers.flatMap((layer) => layer.styles ?? [])];
