/** Draws a warning as a framed band that goes above a page. The browser shapes the text, so any script works. */
import type { Size } from '../base/geometry.js';
import { createSurface } from './drawing.js';
import type { Warning, WarningContext } from '../document/warning.js';

/** A copy of the English table's entries, which this layer cannot import. */
export const ENGLISH_WARNINGS: Record<Warning, string> = {
  signatureBroken: 'The signature is broken. Do not rely on this document.',
  contentChanged: 'This document was changed after it was signed.',
  certificateRevoked: 'The signer’s certificate has been revoked.',
  signatureUnchecked: 'The signature could not be checked.',
};

/** In points. `margin` keeps the frame off the edge of the paper, which a printer cannot reach. */
const BAND = { margin: 16, gap: 4, padding: 6, border: 1.5, fontSize: 11, lineHeight: 15 };
export const BAND_COLOR = '#b3261e';
/** In points. On a page outside this range, the band is scaled from the nearest width. */
const BAND_WIDTH = { min: 200, max: 842 };

export interface Wording {
  text: string;
  language: string;
}

/** In points. */
export interface Band extends Size {
  lines: string[];
  language: string;
}

export function wordingOf(warning: Warning, { words }: WarningContext): Wording {
  return { text: words?.localize(warning) ?? ENGLISH_WARNINGS[warning], language: words?.language ?? 'en' };
}

export function layOutBand({ text, language }: Wording, pageWidth: number): Band {
  const width = Math.min(Math.max(pageWidth, BAND_WIDTH.min), BAND_WIDTH.max);
  const room = width - 2 * (BAND.margin + BAND.padding + BAND.border);
  const { context } = createSurface(1, 1);
  setFont(context, language);
  const fits = (line: string) => context.measureText(line.trim()).width <= room;
  // Chinese and Japanese have no spaces, and may break after any character.
  const pieces = text
    .split(/(?<=\s)/)
    .flatMap((word) => (fits(word) ? word : (word.match(/.\p{P}*/gu) ?? [])));
  const lines: string[] = [];
  let line = '';
  for (const piece of pieces) {
    if (line && !fits(line + piece)) {
      lines.push(line.trim());
      line = '';
    }
    line += piece;
  }
  lines.push(line.trim());
  return { width, height: BAND.margin + frameHeight(lines) + BAND.gap, lines, language };
}

/** In points, from the context's origin. */
export function paintBand(context: CanvasRenderingContext2D, { width, lines, language }: Band): void {
  const { margin, padding, border, lineHeight } = BAND;
  setFont(context, language);
  context.fillStyle = context.strokeStyle = BAND_COLOR;
  context.lineWidth = border;
  const inset = margin + border / 2;
  context.strokeRect(inset, inset, width - 2 * inset, frameHeight(lines) - border);
  // U+2068 and U+2069 (first-strong isolate) give each line the direction of its script.
  for (const [index, line] of lines.entries())
    context.fillText(
      `\u2068${line}\u2069`,
      width / 2,
      margin + border + padding + (index + 0.5) * lineHeight,
    );
}

function frameHeight(lines: readonly string[]): number {
  return lines.length * BAND.lineHeight + 2 * (BAND.padding + BAND.border);
}

/** The language chooses between the Chinese and the Japanese form of a character. */
function setFont(context: CanvasRenderingContext2D, language: string): void {
  context.canvas.lang = language;
  context.font = `bold ${BAND.fontSize}px sans-serif`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
}
