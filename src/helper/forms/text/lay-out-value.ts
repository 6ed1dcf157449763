/** Where a field's value goes in its widget. The screen, the printout and the copy all follow this. */
import type { Rect } from '../../base/geometry.js';
import type { Color, Field, FieldValue, WidgetStyle } from '../../document/form.js';
import { chosenOptions, shownText } from './field-values.js';

/** In font sizes. */
export const LINE_HEIGHT = 1.15;
/** How far the baseline is below the middle of its line, in font sizes. */
const BASELINE = 0.35;
/** Text that is too long shrinks as far as this, so that none of it is hidden. */
export const MIN_FONT_SIZE = 4;
/** The automatic size of a field with several lines starts here. */
const USUAL_FONT_SIZE = 12;
const SHRINK_STEP = 0.5;
/** Behind a list's chosen options. */
export const SELECTION_COLOR: Color = [0.6, 0.76, 0.86];

/** The width of some text at a font size of 1. */
export type Measure = (text: string) => number;

/** From the widget's top left corner to the left end of the baseline. */
export interface PlacedLine {
  text: string;
  x: number;
  y: number;
}

export interface ValueLayout {
  fontSize: number;
  lines: PlacedLine[];
  /** The rows of a list that are chosen. */
  selected: Rect[];
  /** Whether all of the value shows. */
  fits: boolean;
}

/** The part of a widget that text may use. */
export function textArea({ size, inset }: WidgetStyle): Rect {
  const [x, y] = [inset + 2, Math.max(inset, 1)];
  return { x, y, width: size.width - 2 * x, height: size.height - 2 * y };
}

export function layOutValue(
  field: Field,
  style: WidgetStyle,
  value: FieldValue,
  measure: Measure,
): ValueLayout {
  if (field.type === 'list') return layOutList(field, style, value, measure);
  const text = drawable(shownText(field, value));
  if (field.isComb) return layOutComb(style, text, field.maxLength ?? 1, measure);
  return (field.isMultiline ? layOutParagraphs : layOutLine)(style, text, measure);
}

/** How many cells of a comb are empty before its first character. */
export function combStart({ align }: WidgetStyle, cells: number, length: number): number {
  return Math.max(0, Math.floor(aligned(align, cells - length)));
}

/** Fonts have no glyph for a tab, and draw a composed letter better than its parts. */
const drawable = (text: string) => text.normalize('NFC').replaceAll('\t', ' ');

const aligned = (align: WidgetStyle['align'], room: number) =>
  room * { left: 0, center: 0.5, right: 1 }[align];

function place(
  style: WidgetStyle,
  text: string,
  width: number,
  middle: number,
  fontSize: number,
): PlacedLine {
  const area = textArea(style);
  const x = area.x + Math.max(0, aligned(style.align, area.width - width));
  return { text, x, y: middle + BASELINE * fontSize };
}

/** The size of one line whose text is `width` font sizes wide, in `room` units. */
function sizeOfLine(style: WidgetStyle, width: number, room: number): number {
  const wanted = Math.min(style.fontSize || textArea(style).height / LINE_HEIGHT, style.size.height);
  const least = Math.min(style.fontSize || MIN_FONT_SIZE, MIN_FONT_SIZE);
  return Math.max(least, width > 0 ? Math.min(wanted, room / width) : wanted);
}

function layOutLine(style: WidgetStyle, text: string, measure: Measure): ValueLayout {
  const [width, room] = [measure(text), textArea(style).width];
  const fontSize = sizeOfLine(style, width, room);
  const lines = [place(style, text, width * fontSize, style.size.height / 2, fontSize)];
  return { fontSize, lines, selected: [], fits: !text || width * fontSize <= room + 1 };
}

function layOutComb(style: WidgetStyle, text: string, cells: number, measure: Measure): ValueLayout {
  const characters = text.match(/\P{M}\p{M}*/gu) ?? [];
  const cell = style.size.width / cells;
  const widest = characters.reduce((most, each) => Math.max(most, measure(each)), 0);
  const fontSize = sizeOfLine(style, widest, cell);
  const start = combStart(style, cells, characters.length);
  const lines = characters.map((each, index) => ({
    text: each,
    x: (start + index + 0.5) * cell - (measure(each) * fontSize) / 2,
    y: style.size.height / 2 + BASELINE * fontSize,
  }));
  return { fontSize, lines, selected: [], fits: characters.length <= cells };
}

function layOutParagraphs(style: WidgetStyle, text: string, measure: Measure): ValueLayout {
  const area = textArea(style);
  const largest = Math.max(area.height / LINE_HEIGHT, MIN_FONT_SIZE);
  for (let fontSize = Math.min(style.fontSize || USUAL_FONT_SIZE, largest); ;) {
    const wrapped = text.split('\n').flatMap((each) => wrap(each, area.width / fontSize, measure));
    while (wrapped.at(-1) === '') wrapped.pop();
    const step = LINE_HEIGHT * fontSize;
    const fits = wrapped.length * step <= area.height + 0.01;
    if (fits || fontSize <= MIN_FONT_SIZE) {
      const lines = wrapped.map((line, index) =>
        place(style, line, measure(line) * fontSize, area.y + (index + 0.5) * step, fontSize),
      );
      return { fontSize, lines, selected: [], fits };
    }
    fontSize = Math.max(MIN_FONT_SIZE, Math.min(fontSize - SHRINK_STEP, 0.95 * fontSize));
  }
}

/** Breaks after spaces, and inside a word that is longer than a line. */
function wrap(paragraph: string, room: number, measure: Measure): string[] {
  const pieces = (paragraph.match(/[^ ]+ *| +/g) ?? []).flatMap((word) =>
    measure(word.trimEnd()) > room ? (word.match(/.\p{M}*/gsu) ?? []) : word,
  );
  const lines: string[] = [];
  let [line, width] = ['', 0];
  for (const piece of pieces) {
    if (line && piece.trim() && width + measure(piece.trimEnd()) > room) {
      lines.push(line.trimEnd());
      [line, width] = ['', 0];
    }
    line += piece;
    width += measure(piece);
  }
  return [...lines, line.trimEnd()];
}

/** It is scrolled just far enough to show the last chosen option, unless that would hide the first. */
function layOutList(field: Field, style: WidgetStyle, value: FieldValue, measure: Measure): ValueLayout {
  const area = textArea(style);
  const fontSize = Math.max(
    MIN_FONT_SIZE,
    Math.min(style.fontSize || USUAL_FONT_SIZE, area.height / LINE_HEIGHT),
  );
  const step = LINE_HEIGHT * fontSize;
  const rows = Math.max(1, Math.floor(area.height / step + 0.01));
  const chosen = chosenOptions(field, value)
    .map((option) => field.options.indexOf(option))
    .filter((index) => index >= 0)
    .sort((a, b) => a - b);
  const top = Math.min(chosen[0] ?? 0, Math.max(0, (chosen.at(-1) ?? 0) + 1 - rows));
  const shown = chosen.filter((index) => index < top + rows);
  return {
    fontSize,
    lines: field.optionLabels
      .slice(top, top + rows)
      .map(drawable)
      .map((text, row) =>
        place(style, text, measure(text) * fontSize, area.y + (row + 0.5) * step, fontSize),
      ),
    selected: shown.map((index) => ({
      x: style.inset,
      y: area.y + (index - top) * step,
      width: style.size.width - 2 * style.inset,
      height: step,
    })),
    fits: shown.length === chosen.length,
  };
}
