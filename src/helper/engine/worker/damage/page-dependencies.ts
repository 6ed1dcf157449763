/** Reports each page that depends on a damaged stream, both when it is drawn and when its text is read. */
import { answerInOrder, mainThread } from '../core/main-thread.js';
import { openFiles } from '../core/open-files.js';
import {
  seam,
  type Evaluator,
  type Page,
  type PdfDocument,
  type Stream,
  type Wrapper,
  type XRef,
} from '../core/seam.js';
import { dictionaryOf, isLostFont } from './damaged-fonts.js';
import { damagedObjects, isDamaged, setDamaged } from './damaged-streams.js';
import { findDependencies } from './dependencies.js';
import { checkPostponed, hasPostponedChecks } from './image-checks.js';
import { reportFault } from './page-faults.js';
import { UsedResources } from './used-resources.js';

/** By file, then by page index: the resources that drawing the page has used. */
const drawnWith = new WeakMap<XRef, Map<number, Set<unknown>>>();

function resourcesOf(xref: XRef, pageIndex: number): Set<unknown> {
  const pages = drawnWith.get(xref) ?? new Map<number, Set<unknown>>();
  const resources = pages.get(pageIndex) ?? new Set();
  drawnWith.set(xref, pages.set(pageIndex, resources));
  return resources;
}

/** Checks the content of a page, and of each form, pattern, glyph and annotation on it, and notes what that uses. */
export const reportDamagedContent: Wrapper<Evaluator['getOperatorList']> = (getOperatorList) =>
  async function (request) {
    const { stream, resources, task } = request;
    try {
      await getOperatorList.call(this, request);
    } catch (error) {
      // pdf.js leaves out a Type 3 glyph that it cannot read.
      if (this.parsingType3Font && !task.terminated && stream instanceof seam.BaseStream) setDamaged(stream);
      throw error;
    }
    if (isDamaged(stream)) reportFault(this.pageIndex);
    const used = UsedResources.of(stream);
    const all = resourcesOf(this.xref, this.pageIndex);
    for (const value of [...used.lookUp(resources), ...Array.from(used.fonts, dictionaryOf)]) all.add(value);
  };

/** These keys lead to a page's colour space, and to the pictures of its annotations. */
const ONLY_DRAWN = ['Group', 'AP', 'MK'];

/**
 * Text depends on its content and its fonts. No image or colour can change it. `streams` are those that were read, each
 * with whether it is an annotation's.
 */
export async function isTextDamaged(
  file: PdfDocument,
  page: Page,
  streams: ReadonlyMap<Stream, boolean>,
): Promise<boolean> {
  const fonts = new Set<object>();
  for (const [stream, isAnnotation] of streams) {
    if (isDamaged(stream)) return true;
    for (const font of UsedResources.of(stream).fonts) {
      if (isLostFont(font, isAnnotation)) return true;
      fonts.add(font);
    }
  }
  if (damagedObjects(file.xref).size === 0) return false;
  return (await findDependencies([page.pageDict, ...Array.from(fonts, dictionaryOf)], file, ONLY_DRAWN))
    .hasDamage;
}

/** The main thread asks once a page is drawn, when pdf.js has read all that the page needs. */
export function servePageChecks(): void {
  answerInOrder('check-page', async ({ id, pageIndex }) => {
    const file = openFiles.get(id)?.document;
    if (file && (await dependsOnDamage(file, pageIndex).catch(() => true))) reportFault(pageIndex);
    mainThread.send({ kind: 'page-checked' });
  });
}

async function dependsOnDamage(file: PdfDocument, pageIndex: number): Promise<boolean> {
  const { xref } = file;
  const isSuspect = () => damagedObjects(xref).size > 0;
  if (!isSuspect() && !hasPostponedChecks(xref)) return false;
  const roots = [(await file.getPage(pageIndex)).pageDict, ...resourcesOf(xref, pageIndex)];
  await checkPostponed((await findDependencies(roots, file)).references, file);
  return isSuspect() && (await findDependencies(roots, file)).hasDamage;
}
