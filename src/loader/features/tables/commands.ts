import { svg } from 'lit';
import type { Commands } from '../../core/feature.js';
import type { Viewer } from '../../core/viewer.js';
import { icon } from '../../ui/icons.js';
import { fileName, save } from '../download/download.js';
import { exporterOf } from './feature.js';

const TABLE = icon(
  svg`<rect x="3.5" y="5" width="17" height="14" rx="2"/><path d="M3.5 9.7h17M3.5 14.3h17M9.5 9.7V19"/>`,
);

/** The viewers whose command is running. `isBusy` is not enough, because the command starts before the exporter has loaded. */
const saving = new WeakSet<Viewer>();

async function saveTables(viewer: Viewer): Promise<void> {
  if (saving.has(viewer)) return;
  saving.add(viewer);
  const { signal } = viewer;
  try {
    const { blob } = await viewer.actions.exportTables();
    // With no tables, a notice says so.
    if (blob.size > 0 && !signal.aborted)
      save(viewer, blob, fileName(viewer, new Blob()).replace(/pdf$/i, 'csv'));
  } catch (error) {
    if (!(error instanceof DOMException && error.name === 'AbortError')) throw error;
  } finally {
    saving.delete(viewer);
  }
}

const commands: Commands = (viewer) => {
  const { options, session } = viewer;
  return {
    commands: [
      options.allowExport &&
        !options.noDownload &&
        !options.noCopy && {
          key: 'exportTables',
          icon: TABLE,
          order: 105,
          isForbidden: session.permissions?.copy === false,
          isDisabled: exporterOf(viewer).value?.isBusy ?? false,
          run: () => saveTables(viewer),
        },
    ],
  };
};

export default commands;
