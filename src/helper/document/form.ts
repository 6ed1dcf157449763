/** A document's form (ISO 32000-2, 12.7), whatever engine reads it. */
import type { Rect, Rotation, Size } from '../base/geometry.js';

export type FieldType = 'text' | 'checkbox' | 'radio' | 'combo' | 'list';

/**
 * A text field, drop-down or list has a string, which is `''` when empty. A multi-select list has an array. A radio
 * group has an option or `null`. A check box has a boolean or, if it has several options, one of them or `false`.
 */
export type FieldValue = string | boolean | string[] | null;

export interface FormField {
  /** The full name. */
  name: string;
  /** The field's tooltip, or else the last part of its name. */
  label: string;
  type: FieldType;
  /** The first page that the field appears on. */
  page: number;
  value: FieldValue;
  /** The values to choose from. */
  options: string[];
  /** The text that is shown for each option. */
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
  /** Its size when its text is upright. */
  size: Size;
  face: Typeface;
  /** 0 for an automatic size. */
  fontSize: number;
  align: 'left' | 'center' | 'right';
  color: Color;
  background: Color | undefined;
  borderColor: Color | undefined;
  /** The width that the border takes from each side. */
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
  /** The engine's id for the widget. */
  id: string;
  /** Its field's full name. */
  name: string;
  label: string;
  /** Whether `label` was written for users, and is not just part of the field's name. */
  isLabelled: boolean;
  page: number;
  /** In points. */
  rect: Rect;
  /** The rotation of its text on the displayed page. */
  rotation: Rotation;
  style: WidgetStyle;
  /** The value that turns a check box or a radio button on. */
  option: string | undefined;
  action: ButtonAction | undefined;
  isShown: boolean;
  isPrinted: boolean;
  /** The file's stored appearance shows no value. */
  isStoredBlank: boolean;
  /** The file has a stored appearance for the "on" state. */
  hasStoredMark: boolean;
  /** This widget only displays the value, even if another widget of its field is editable. */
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
  /** By widget id: whether a button is on, or how to omit the stored value. */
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
  /** A counter that changes when the pages on screen must be drawn again. */
  readonly look: number;
  /** On the `screen`, controls lie over the page and show the values. */
  drawingOf(page: number, target: 'screen' | 'display' | 'print'): FieldDrawing | undefined;
  /** A widget's lines of text, or `undefined` if its value is unchanged. */
  linesOf(widget: string): string[] | undefined;
}

/** @internal */
export interface DocumentForm {
  edits?: FormEdits | undefined;
  /** Set after an unlock. Drawing and reading text wait for it, so that the form's values are restored first. It never rejects. */
  restoring?: Promise<unknown>;
  /**
   * Set with `fill-forms`. `getText` and search wait for it, so that the text includes check-box symbols. Drawing does
   * not wait. It never rejects.
   */
  reading?: Promise<unknown>;
  /** `key` is derived from the file's key, so only the file's password can produce it again. */
  read(): Promise<FormDescription & { key: Uint8Array }>;
  write(values: Map<string, FieldValue>): Promise<CopyFlaws & { blob: Blob }>;
}
