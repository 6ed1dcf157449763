/** Finds the layers of a signature's appearance that say "not verified", and leaves them out of a drawing that asks for it. */
import { Form } from '../../../pdf/field-tree.js';
import { findLayeredAppearances } from '../../../signatures/status-layers/layered-appearances.js';
import type { StatusLayers } from '../../protocol/messages.js';
import { answerInOrder, mainThread } from '../core/main-thread.js';
import { importModule } from '../core/modules.js';
import { freshXRef, openFiles } from '../core/open-files.js';
import { seam, type Evaluator, type Wrapper } from '../core/seam.js';
import { toRevision } from './revisions.js';

/** For an evaluator that draws one widget and nothing else: the forms to leave out. */
const leftOut = new WeakMap<Evaluator, readonly string[]>();

/** They come in pdf.js's annotation storage, which is a part of the key of a page's cached operations. */
export function installStatusLayers(): void {
  const signature = seam.SignatureWidgetAnnotation.prototype;
  const draw: typeof signature.getOperatorList = function (evaluator, task, intent, storage) {
    const layers = storage?.get(this.data.id)?.statusLayers;
    const own = layers ? evaluator.clone() : evaluator;
    if (layers) leftOut.set(own, layers);
    return seam.WidgetAnnotation.prototype.getOperatorList.call(this, own, task, intent, storage);
  };
  // The class only inherits this method.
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

/** A file with no layers by those names waits for no code, and not for the rest of its download. */
async function find(id: string): Promise<StatusLayers> {
  const file = openFiles.get(id);
  if (!file) throw new Error('There is no such document.');
  const { document, handler } = file;
  const whenArrived = <T>(read: () => T) => document.pdfManager.ensure({ read }, 'read');
  const revision = toRevision(document, freshXRef(document), handler);
  const layers: StatusLayers = new Map();
  for (const { widget, appearance } of await whenArrived(() => findLayeredAppearances(new Form(revision)))) {
    const { findStatusLayers } = await importModule('signatures.js');
    const found = await whenArrived(() => findStatusLayers(revision, appearance));
    const [number = NaN, generation = NaN] = widget.split(' ').map(Number);
    if (found.length > 0 && number >= 0) layers.set(toId({ number, generation }), found.map(toId));
  }
  return layers;
}

const toId = ({ number, generation }: { number: number; generation: number }) =>
  seam.Ref.get(number, generation).toString();
