import type { Feature } from '../../core/feature.js';
import { printerOf } from './printer.js';

const feature: Feature = {
  attach(viewer) {
    const printer = printerOf(viewer);
    return {
      regions: { cover: () => viewer.document && !viewer.session.current?.isAsking && printer.render() },
      // The browser's own Print would see only the pages in view.
      shortcuts: { P: () => viewer.actions.print() },
    };
  },
};

export default feature;
