import { withOffsets, type StructureNode, type TextRun } from '../../../helper/document/page-content.js';
import { buildStructure } from './structure.js';

/** Every run is set at this size and then scaled, so a browser's smallest font size cannot move it. */
const FONT_PX = 32;
/** The share of a line that lies above its baseline. */
const ASCENT = 0.8;

let ruler: CanvasRenderingContext2D | null | undefined;

/** A stretch of the page's text, by its offsets. */
export interface SearchHit {
  start: number;
  end: number;
  isCurrent: boolean;
  /** The colour of a highlight. Without it, it is a search match. */
  tint?: string;
}

interface PlacedRun {
  run: TextRun;
  span: HTMLElement;
  start: number;
  /** The marks that it shows, for telling when they change. */
  marked: string;
}

/** A page's text, unseen, over its picture: for screen readers, selecting and marking matches. */
export class TextLayer {
  readonly element = Object.assign(document.createElement('div'), { className: 'text' });
  readonly #placed: PlacedRun[];

  constructor(runs: readonly TextRun[], structure: StructureNode | null) {
    this.#placed = withOffsets(runs).map((run) => ({
      run,
      span: place(run, run.start),
      start: run.start,
      marked: '',
    }));
    const nodes = this.#placed.map(({ run, span }) => ({
      tag: run.tag,
      nodes: run.after === ' ' || run.after === '' ? [span] : [span, document.createElement('br')],
    }));
    this.element.style.fontSize = `${FONT_PX}px`;
    this.element.append(buildStructure(structure, nodes), document.createElement('br'));
  }

  /** `marks` are in order. Runs that they leave as they were keep their nodes, and so any selection. */
  mark(marks: readonly SearchHit[]): void {
    let first = 0;
    for (const placed of this.#placed) {
      const { run, span, start } = placed;
      while ((marks[first]?.end ?? Infinity) <= start) first++;
      const own: SearchHit[] = [];
      for (let at = first, mark; (mark = marks[at]) && mark.start < start + run.text.length; at++)
        own.push(mark);
      const marked = own.length > 0 ? JSON.stringify(own) : '';
      if (marked !== placed.marked) span.replaceChildren(...markUp(shownText(run), start, own));
      placed.marked = marked;
    }
  }
}

function shownText({ text, after }: TextRun): string {
  return after === ' ' ? `${text} ` : text;
}

export function markUp(text: string, offset: number, marks: readonly SearchHit[]): (string | HTMLElement)[] {
  const pieces: (string | HTMLElement)[] = [];
  let done = 0;
  for (const { start, end, isCurrent, tint } of marks) {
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
