/** A document's form (ISO 32000-2, 12.7), whatever engine reads it. */
import type { Rect, Rotation, Size } from '../base/geometry.js';

export type FieldType = 'text' | 'checkbox' | 'radio' | 'combo' | 'list';

/**
 * Text, a drop-down and a list have a string, which is empty for nothing, and a list that takes several options has an
 * array. A radio group has an option or `null`. A check box has a boolean, or, if it has several options, one of them or `false`.
 */
export type FieldValue = string | boolean | string[] | null;

export interface FormField {
  /** The full name. */
  name: string;
  /** What the author calls it for people, or else the last part of its name. */
  label: string;
  type: FieldType;
  /** The first page that has it. */
  page: number;
  value: FieldValue;
  /** The values to choose from. */
  options: string[];
  /** The text that is shown for each of those. */
  optionLabels: string[];
  maxLength: number | null;
  /** Also set where a permission or a signature forbids filling it in. */
  readOnly: boolean;
  required: boolean;
  hidden: boolean;
}

/** @internal */
export interface Field extends FormField {
  /** What a reset button sets. */
  defaultValue: FieldValue;
  isMultiline: boolean;
  /** It has a cell for each of its `maxLength` characters. */
  isComb: boolean;
  isPassword: boolean;
  /** A drop-down that also takes typed text. */
  isEditable: boolean;
  isMultiple: boolean;
}

/**
 * Red, green and blue, from 0 to 1.
 * @internal
 */
export type Color = [number, number, number];

/** @internal */
export interface Typeface {
  generic: 'sans-serif' | 'serif' | 'monospace';
  isBold: boolean;
  isItalic: boolean;
}

/** @internal */
export type Mark = 'check' | 'circle' | 'cross' | 'diamond' | 'square' | 'star';

/**
 * Lengths are in the page's own units.
 * @internal
 */
export interface WidgetStyle {
  /** With its text upright. */
  size: Size;
  face: Typeface;
  /** 0 for an automatic size. */
  fontSize: number;
  align: 'left' | 'center' | 'right';
  color: Color;
  background: Color | undefined;
  borderColor: Color | undefined;
  /** How much of each side the border takes. */
  inset: number;
  mark: Mark;
}

/**
 * A reset button sets these fields to their defaults. We do not run a button that submits the form or has a script.
 * @internal
 */
export type ButtonAction = { kind: 'reset'; fields: string[] } | { kind: 'inactive' };

/**
 * One place where a field or a push button is on a page.
 * @internal
 */
export interface Widget {
  /** The engine's name for it. */
  id: string;
  /** Its field's full name. */
  name: string;
  label: string;
  /** Whether that was written for people, and is not just a part of the name. */
  isLabelled: boolean;
  page: number;
  /** In points. */
  rect: Rect;
  /** Of its text, on the page as that is shown. */
  rotation: Rotation;
  style: WidgetStyle;
  /** The value that turns a check box or a radio button on. */
  option: string | undefined;
  action: ButtonAction | undefined;
  isShown: boolean;
  isPrinted: boolean;
  /** The file has a picture of it with no value in it. */
  isStoredBlank: boolean;
  /** The file has a picture of it when it is on. */
  hasStoredMark: boolean;
  /** It only repeats the value, even if another widget of its field can be filled in. */
  isReadOnly: boolean;
}

/** @internal */
export interface FormDescription {
  fields: Field[];
  /** By page, and in each page's tab order. */
  widgets: Widget[];
  hasCalculations: boolean;
  /** A signature forbids any change. */
  isFinal: boolean;
}

/**
 * The names of the fields that the copy does not show in full, although it has their values.
 * @internal
 */
export interface CopyFlaws {
  withoutFont: string[];
  cutOff: string[];
}

/**
 * How a drawing of a page differs from the file's.
 * @internal
 */
export interface FieldDrawing {
  /** By widget: whether a button is on, or how the stored value is to be left out. */
  states: Map<string, boolean | 'blank' | 'hidden'>;
  /** Paints values over the page. The context is in points. */
  paint(context: CanvasRenderingContext2D): void;
}

/**
 * The values that differ from the file's, for drawing pages and reading their text.
 * @internal
 */
export interface FormEdits {
  /** Replaced each time that a value changes. */
  readonly version: object | undefined;
  /** Whether any value differs from the file's. */
  readonly hasChanges: boolean;
  /** Changes when pages on the screen must be drawn again. */
  readonly look: number;
  /** On the `screen`, controls lie over the page and show the values. */
  drawingOf(page: number, target: 'screen' | 'display' | 'print'): FieldDrawing | undefined;
  /** A widget's text, or `undefined` where that is the file's. */
  linesOf(widget: string): string[] | undefined;
}

/** @internal */
export interface DocumentForm {
  edits?: FormEdits | undefined;
  /** Set after an unlock, so that no page is drawn or read before it has its values back. It never rejects. */
  restoring?: Promise<unknown>;
  /** Set with `fill-forms`, so that `getText` and a search wait for the ticks. Drawing does not wait. It never rejects. */
  reading?: Promise<unknown>;
  /** `key` is a secret that the file's password gives back. */
  read(): Promise<FormDescription & { key: Uint8Array }>;
  write(values: Map<string, FieldValue>): Promise<CopyFlaws & { blob: Blob }>;
}
