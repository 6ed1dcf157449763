import { unlessAborted } from '../../../helper/base/cancellation.js';
import type { ExportedTables } from '../../core/actions.js';
import type { Feature } from '../../core/feature.js';
import { perViewer, type Viewer } from '../../core/viewer.js';
import { OnDemand } from '../../ui/on-demand.js';

export const exporterOf = perViewer(
  (viewer) => new OnDemand(viewer, async () => new (await import('./exporter.js')).Exporter(viewer)),
);

export async function exportTables(viewer: Viewer, signal: AbortSignal | undefined): Promise<ExportedTables> {
  const loading = Promise.all([viewer.session.ready(), exporterOf(viewer).load()]);
  const [document, exporter] = await unlessAborted(loading, signal);
  return exporter.export(document, signal);
}

const feature: Feature = {
  attach: (viewer) => ({ regions: { banner: () => exporterOf(viewer).value?.render() } }),
};

export default feature;
