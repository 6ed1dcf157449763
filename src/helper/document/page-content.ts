/** What is on a page, apart from its picture. Lengths are points, from its top left corner. */

import { union, type Rect, type Size } from '../base/geometry.js';
import type { SecurePdfError } from '../base/secure-pdf-error.js';

/** A stretch of text in one font. */
export interface TextRun {
  text: string;
  /** What separates it from the next run. */
  after: '' | ' ' | '\n';
  /** The left end of its baseline, as seen with the text upright. */
  x: number;
  y: number;
  length: number;
  /** Of the baseline, in radians, clockwise. */
  angle: number;
  fontSize: number;
  family: 'serif' | 'sans-serif' | 'monospace';
  isRightToLeft: boolean;
  isBold?: boolean | undefined;
  /** The id by which `StructureNode` refers to this run. */
  tag?: string | undefined;
}

/** An element of a tagged document. */
export interface StructureNode {
  /** A standard type of ISO 32000-2, 14.8.4, such as `H1`, `P`, `Table` or `Figure`. */
  role: string;
  /** A string is the `tag` of some text runs. */
  children: (StructureNode | string)[];
  alt?: string | undefined;
  language?: string | undefined;
  rowSpan?: number | undefined;
  colSpan?: number | undefined;
  /** Whether a header cell heads its row, rather than its column. */
  headsRow?: boolean | undefined;
}

/** A place in the document. `top` is the distance from the top of the page, if the document gives one. */
export interface Destination {
  page: number;
  top?: number;
}

export interface Attachment {
  id: string;
  name: string;
  description: string;
}

/**
 * A link, note or attached file on a page. `text` is the text under a link, or the text of a note. `isDrawn` says
 * whether the rendered page already shows an icon for it.
 */
export type Annotation = { rect: Rect; text: string } & (
  | { kind: 'link'; destination: Destination }
  | { kind: 'url'; url: string }
  | { kind: 'note'; isDrawn: boolean }
  | { kind: 'attachment'; isDrawn: boolean; attachment: Attachment }
);

/** A small picture of a page, and where its images are. */
export interface PageSurvey {
  size: Size;
  /** All transparent in a browser that does not let a canvas be read. */
  pixels: Pick<ImageData, 'width' | 'height' | 'data'>;
  images: Rect[];
  /** Why a part of the page is missing. */
  fault?: SecurePdfError | undefined;
}

/** Scripts that put no spaces between words, so that a space or a line break beside them means nothing. */
export const UNSPACED = /[\p{sc=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}]/u;

export function joinRuns(runs: readonly TextRun[]): string {
  return runs.map(({ text, after }) => text + after).join('');
}

/** Adds to each run its offset in the page's text, as `start`. */
export function withOffsets(runs: readonly TextRun[]): (TextRun & { start: number })[] {
  let end = 0;
  return runs.map((run) => {
    const start = end;
    end += run.text.length + run.after.length;
    return { ...run, start };
  });
}

/** The box of a run, or of the part between two fractions of its length. */
export function boxOf({ x, y, length, angle, fontSize }: TextRun, from = 0, to = 1): Rect {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const corner = (share: number, rise: number) => ({
    x: x + share * length * cos + rise * fontSize * sin,
    y: y + share * length * sin - rise * fontSize * cos,
    width: 0,
    height: 0,
  });
  return union([corner(from, 0.85), corner(to, 0.85), corner(from, -0.25), corner(to, -0.25)]);
}
