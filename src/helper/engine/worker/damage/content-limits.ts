/** Limits the work of reading one page. A few kilobytes can name one stream a thousand times. */
import { concatBytes } from '../../../../decrypt/base/bytes.js';
import { describeCount, describeSize, LIMITS } from '../../../base/limits.js';
import { isDamaged, setDamaged } from './damaged-streams.js';
import { refuse } from '../core/limits.js';
import { readName } from '../core/pdf-objects.js';
import {
  seam,
  type Dict,
  type Evaluator,
  type Preprocessor,
  type Stream,
  type Wrapper,
} from '../core/seam.js';

/** The cost of opening a content stream and of painting a path, in steps. A step is one simple operator. */
const STEPS = { stream: 40, path: 4 };
const LINE_END = Uint8Array.of(0x0a);

/** What one pass over a page has used, for drawing or for text, with its forms, patterns, glyphs and annotations. */
class Work {
  #steps = 0;
  #bytes = 0;

  addSteps(count: number): void {
    this.#steps += count;
    if (this.#steps > LIMITS.steps)
      refuse(`a page of it takes more than ${describeCount(LIMITS.steps)} steps to draw`);
  }

  addBytes(count: number): void {
    this.#bytes += count;
    if (this.#bytes > LIMITS.contentBytes)
      refuse(`the content of a page expands to more than ${describeSize(LIMITS.contentBytes)}`);
  }
}

const byTask = new WeakMap<object, Work>();
/** By a stream's dictionary, which its copies share. */
const byStream = new WeakMap<Dict | Stream, Work>();

/** Joins a page's content streams one by one. pdf.js would decompress them all at once, before any could be counted. */
export function installContentJoining(): void {
  seam.Page.prototype.getContentStream = async function () {
    const { pageDict, pdfManager } = this;
    const ensure = <T>(read: () => T) => pdfManager.ensure({ read }, 'read');
    const content = await ensure(() => pageDict.getArray('Contents'));
    if (isContent(content)) return plainStream(await ensure(() => readWhole(content)), content.dict);

    const dict = new seam.Dict();
    // A page without `/Contents` is empty. One whose `/Contents` is not a stream has lost it.
    const isEmpty = (pageDict.getRaw('Contents') ?? null) === null && readName(pageDict, 'Type') === 'Page';
    const work = new Work();
    const parts: Uint8Array[] = [];
    for (const part of isEmpty ? [] : [content].flat()) {
      const bytes = isContent(part) ? await ensure(() => readWhole(part)) : LINE_END;
      work.addBytes(bytes.length);
      work.addSteps(STEPS.stream);
      parts.push(bytes, LINE_END);
      if (!isContent(part) || isDamaged(part)) setDamaged(dict);
    }
    return plainStream(concatBytes(parts), dict);
  };
}

const isContent = (value: unknown): value is Stream =>
  value instanceof seam.BaseStream && !value.isImageStream;

const plainStream = (bytes: Uint8Array, dict: Dict | undefined) =>
  new seam.Stream(bytes, 0, bytes.length, dict);

/** All of a stream, or as much as comes before an error. */
async function readWhole(stream: Stream): Promise<Uint8Array> {
  try {
    const bytes = stream.isAsync ? await stream.asyncGetBytes() : null;
    stream.reset();
    return bytes ?? stream.getBytes();
  } catch (error) {
    if (error instanceof seam.MissingDataException || !(stream instanceof seam.DecodeStream)) throw error;
    setDamaged(stream);
    return stream.buffer.subarray(0, stream.bufferLength);
  }
}

/** Decodes a content stream, and counts it against the pass that `task` stands for. */
export async function countContent(encoded: Stream, task: object): Promise<Stream> {
  const work = byTask.get(task) ?? new Work();
  byTask.set(task, work);
  const bytes = await readWhole(encoded);
  work.addBytes(bytes.length);
  work.addSteps(STEPS.stream);
  byStream.set(encoded.dict ?? encoded, work);
  return plainStream(bytes, encoded.dict);
}

export const limitDrawnContent: Wrapper<Evaluator['getOperatorList']> = (getOperatorList) =>
  async function (request) {
    return getOperatorList.call(this, {
      ...request,
      stream: await countContent(request.stream, request.task),
    });
  };

export const countSteps: Wrapper<Preprocessor['preprocessCommand']> = (preprocessCommand) =>
  function (this: Preprocessor & { work?: Work }, operator, operands) {
    this.work ??= workOn(this.parser.lexer.stream);
    this.work.addSteps(stepsOf(operator, operands));
    preprocessCommand.call(this, operator, operands);
  };

const workOn = (stream: Stream) => byStream.get(stream.dict ?? stream) ?? new Work();

const { stroke, endPath, showText, nextLineSetSpacingShowText } = seam.OPS;

/** Counts one step for each operator, and one for each byte of the text that it shows. */
function stepsOf(operator: number, operands: unknown[] | null | undefined): number {
  if (operator >= stroke && operator <= endPath) return STEPS.path;
  return operator >= showText && operator <= nextLineSetSpacingShowText ? 1 + lengthOf(operands?.at(-1)) : 1;
}

function lengthOf(text: unknown): number {
  if (Array.isArray(text)) return text.reduce((sum: number, part) => sum + lengthOf(part), 0);
  return typeof text === 'string' ? text.length : 1;
}
