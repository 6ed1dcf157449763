/** Finds the layers of a signature's appearance that say "not verified", and leaves them out of a drawing that asks for it. */
import { FieldTree } from '../../../pdf/field-tree.js';
import type { Reference } from '../../../pdf/values.js';
import { findLayeredAppearances } from '../../../signatures/status-layers/layered-appearances.js';
import type { StatusLayers } from '../../protocol/messages.js';
import { toRevision } from '../adapter/revisions.js';
import { toRef } from '../adapter/values.js';
import { answerInOrder, mainThread } from '../core/main-thread.js';
import { importModule } from '../core/modules.js';
import { freshXRef, openFiles } from '../core/open-files.js';
import { seam, type Evaluator, type Wrapper } from '../core/seam.js';

/** The IDs of the form XObjects to skip, for each evaluator that was cloned to draw one signature widget. */
const leftOut = new WeakMap<Evaluator, readonly string[]>();

/** The main thread names the layers in pdf.js's annotation storage, so pdf.js caches the two looks of a page separately. */
export function installStatusLayers(): void {
  const signature = seam.SignatureWidgetAnnotation.prototype;
  const draw: typeof signature.getOperatorList = function (evaluator, task, intent, storage) {
    const layers = storage?.get(this.data.id)?.statusLayers;
    const own = layers ? evaluator.clone() : evaluator;
    if (layers) leftOut.set(own, layers);
    return seam.WidgetAnnotation.prototype.getOperatorList.call(this, own, task, intent, storage);
  };
  // The class inherits this method, so there is no own property to replace.
  Object.defineProperty(signature, 'getOperatorList', { value: draw });
}

export const leaveOutStatusLayers: Wrapper<Evaluator['getOperatorList']> = (getOperatorList) =>
  function (request) {
    const isLeftOut = leftOut.get(this)?.includes(request.stream.dict?.objId ?? '');
    return isLeftOut ? Promise.resolve() : getOperatorList.call(this, request);
  };

export function serveStatusLayers(): void {
  answerInOrder('find-status-layers', async ({ id }) =>
    mainThread.send({ kind: 'status-layers', layers: await find(id).catch(() => undefined) }),
  );
}

/** If no signature has such layers, this waits neither for `signatures.js` nor for the rest of the file. */
async function find(id: string): Promise<StatusLayers> {
  const file = openFiles.get(id);
  if (!file) throw new Error('There is no such document.');
  const { document, handler } = file;
  const whenArrived = <T>(read: () => T) => document.pdfManager.ensure({ read }, 'read');
  const revision = toRevision(document, freshXRef(document), handler);
  const layers: StatusLayers = new Map();
  for (const { widget, appearance } of await whenArrived(() =>
    findLayeredAppearances(new FieldTree(revision)),
  )) {
    const { findStatusLayers } = await importModule('signatures.js');
    const found = await whenArrived(() => findStatusLayers(revision, appearance));
    if (found.length > 0 && widget) layers.set(toId(widget), found.map(toId));
  }
  return layers;
}

const toId = (reference: Reference) => toRef(reference).toString();
