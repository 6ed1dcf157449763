import { withOffsets, type StructureNode, type TextRun } from '../../../helper/document/page-content.js';
import type { SearchHit } from '../../core/feature.js';
import { buildStructure } from './structure.js';

/** Every run uses this font size and is then scaled, so that the browser's minimum font size has no effect. */
const FONT_PX = 32;
/** The fraction of a line that lies above its baseline. */
const ASCENT = 0.8;

let ruler: CanvasRenderingContext2D | null | undefined;

export interface ColoredRange extends SearchHit {
  /** The colour of a highlight. Without it, the range is a search hit. */
  tint?: string;
}

/** A run, or a part of one. */
interface PlacedText {
  /** With any space that follows it. */
  text: string;
  span: HTMLElement;
  start: number;
  end: number;
  /** The hits that it shows, as JSON, to detect changes. */
  shown: string;
}

/** A page's text, invisible, over its picture: for screen readers, selection and search hits. */
export class TextLayer {
  readonly element = Object.assign(document.createElement('div'), { className: 'text' });
  readonly runs: readonly TextRun[];
  #placed: PlacedText[];
  #hits: readonly SearchHit[] | undefined;

  constructor(runs: readonly TextRun[], structure: StructureNode | null) {
    const placed = withOffsets(runs).map((run) => ({ run, span: place(run, run.start) }));
    this.runs = runs;
    this.#placed = placed.map(({ run, span }) => ({
      text: shownText(run),
      span,
      start: run.start,
      end: run.start + run.text.length,
      shown: '',
    }));
    const nodes = placed.map(({ run, span }) => ({
      tag: run.tag,
      nodes: run.after === ' ' || run.after === '' ? [span] : [span, document.createElement('br')],
    }));
    this.element.style.fontSize = `${FONT_PX}px`;
    const pageEnd = Object.assign(document.createElement('br'), { className: 'page-end' });
    this.element.append(buildStructure(structure, nodes), pageEnd);
  }

  /** `hits` are in order. Runs whose hits are unchanged keep their DOM nodes, and so keep any selection. */
  showHits(hits: readonly SearchHit[]): void {
    if (hits === this.#hits) return;
    this.#hits = hits;
    let first = 0;
    for (const placed of this.#placed) {
      const { text, span, start, end } = placed;
      while ((hits[first]?.end ?? Infinity) <= start) first++;
      const own: SearchHit[] = [];
      for (let at = first, hit; (hit = hits[at]) && hit.start < end; at++) own.push(hit);
      const shown = own.length > 0 ? JSON.stringify(own) : '';
      if (shown !== placed.shown) span.replaceChildren(...colorRanges(text, start, own));
      placed.shown = shown;
    }
  }

  /** Puts a span for each part inside the runs that these offsets cut. Returns every run or part, by its offset. */
  divideAt(offsets: ReadonlySet<number>): Map<number, HTMLElement> {
    this.#placed = this.#placed.flatMap((placed) => divide(placed, offsets));
    const hits = this.#hits;
    this.#hits = undefined;
    if (hits) this.showHits(hits);
    return new Map(this.#placed.map(({ start, span }) => [start, span]));
  }
}

function divide(whole: PlacedText, offsets: ReadonlySet<number>): PlacedText[] {
  const starts = [whole.start];
  for (let at = whole.start + 1; at < whole.end; at++) if (offsets.has(at)) starts.push(at);
  if (starts.length === 1) return [whole];
  const parts = starts.map((start, index) => {
    const next = starts[index + 1];
    const text = whole.text.slice(start - whole.start, next && next - whole.start);
    const span = Object.assign(document.createElement('span'), { textContent: text });
    return { text, span, start, end: next ?? whole.end, shown: '' };
  });
  whole.span.replaceChildren(...parts.map(({ span }) => span));
  return parts;
}

function shownText({ text, after }: TextRun): string {
  return after === ' ' ? `${text} ` : text;
}

/** Wraps the ranges of a text, which starts at `offset` in its page, in `<mark>` elements. */
export function colorRanges(
  text: string,
  offset: number,
  ranges: readonly ColoredRange[],
): (string | HTMLElement)[] {
  const pieces: (string | HTMLElement)[] = [];
  let done = 0;
  for (const { start, end, isCurrent, tint } of ranges) {
    const from = Math.max(done, start - offset);
    const mark = Object.assign(document.createElement('mark'), {
      textContent: text.slice(from, end - offset),
    });
    mark.setAttribute('part', tint ? 'highlight' : isCurrent ? 'match current-match' : 'match');
    if (tint) mark.style.background = tint;
    pieces.push(text.slice(done, from), mark);
    done = Math.max(from, end - offset);
  }
  return [...pieces, text.slice(done)];
}

function place(run: TextRun, start: number): HTMLElement {
  const { text, x, y, length, angle, fontSize, family, isRightToLeft } = run;
  const span = Object.assign(document.createElement('span'), {
    className: 'run',
    textContent: shownText(run),
    dir: isRightToLeft ? 'rtl' : 'ltr',
  });
  span.dataset.start = String(start);
  const width = textWidth(text, family) || 1;
  span.style.width = `${width}px`;
  span.style.fontFamily = family;
  span.style.transform =
    `translate(${x}px, ${y}px) rotate(${angle}rad) ` +
    `scale(${length / width}, ${fontSize / FONT_PX}) translateY(${-ASCENT}em)`;
  return span;
}

export function textWidth(text: string, family: string): number {
  ruler ??= document.createElement('canvas').getContext('2d');
  if (!ruler) return 0;
  ruler.font = `${FONT_PX}px ${family}`;
  return ruler.measureText(text).width;
}
