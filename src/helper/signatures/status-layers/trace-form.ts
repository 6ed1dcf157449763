/** Follows a form XObject's operators, to learn roughly what it paints and where. */
import { union, type Rect } from '../../base/geometry.js';
import { readOperations, type Operation } from '../../pdf/operations.js';
import {
  get,
  is,
  numbersIn,
  type Reference,
  type Revision,
  type Stream,
  type Value,
} from '../../pdf/values.js';
import { decodeText } from './decode-text.js';
import { shortContentOf } from './short-content.js';

type Matrix = readonly number[];
/** Red, green and blue, from 0 to 1. `undefined` for a pattern or a named colour space. */
export type Color = readonly number[] | undefined;

/** A shape or a string. Its box is in the coordinates of the outermost form. */
export interface Mark {
  box: Rect;
  fill: Color;
  /** 0 if it has no outline. */
  lineWidth: number;
  /** Whether a box or a clipping path cuts a part of it off. */
  isCut: boolean;
  /** Only a string has it. */
  text?: string;
  /** The path's operators, in order. */
  outline: string;
}

export interface State {
  matrix: Matrix;
  clips: Rect[];
  fill: Color;
  lineWidth: number;
  font: Value | undefined;
  fontSize: number;
  leading: number;
  isTextOutlined: boolean;
  resources: Value | undefined;
}

export interface Trace {
  marks: Mark[];
  /** The XObjects that it draws, each with the state that it starts in. */
  children: { name: string; reference: Reference; state: State }[];
  /** Whether `marks` is all that it paints. */
  isComplete: boolean;
}

const IDENTITY = [1, 0, 0, 1, 0, 0];
export const FIRST_STATE: State = {
  matrix: IDENTITY,
  clips: [],
  fill: [0, 0, 0],
  lineWidth: 1,
  font: undefined,
  fontSize: 0,
  leading: 0,
  isTextOutlined: false,
  resources: undefined,
};

/** In font sizes: the height of a capital, and the least that letters average in width. */
const CAP_HEIGHT = 0.7;
const LETTER_WIDTH = 0.3;
/** The share of a mark's width or height that may be outside a clip, since its box is an estimate. */
const OVERHANG = 0.15;

/** They paint nothing, and cannot make a mark cover much more. */
const IGNORED = new Set('h ET J j M d i ri G RG K CS SC SCN Tc Tw BMC EMC'.split(' '));

/** `undefined` if it is not a form, or cannot be read. */
export function traceForm(revision: Revision, form: Stream, outer: State): Trace | undefined {
  const entry = (key: string) => get(revision, form.dictionary, key);
  const numbersOf = (key: string) => numbersIn(revision, entry(key));
  const content = entry('Subtype') === 'Image' ? undefined : shortContentOf(form);
  const operations = content === undefined ? undefined : readOperations(content);
  if (!operations) return undefined;
  const matrix = multiply(outer.matrix, numbersOf('Matrix'));
  const [left = 0, bottom = 0, right = 0, top = 0] = numbersOf('BBox');
  const tracer = new Tracer(revision, {
    ...outer,
    matrix,
    clips: [...outer.clips, boxOf(matrix, [left, bottom, right, top])],
    resources: entry('Resources') ?? outer.resources,
  });
  for (const operation of operations) tracer.follow(operation);
  return tracer;
}

class Tracer implements Trace {
  readonly marks: Mark[] = [];
  readonly children: Trace['children'] = [];
  isComplete = true;
  readonly #revision: Revision;
  readonly #saved: State[] = [];
  #state: State;
  #path: { operator: string; box: Rect }[] = [];
  #textMatrix: Matrix = IDENTITY;

  constructor(revision: Revision, state: State) {
    this.#revision = revision;
    this.#state = state;
  }

  follow(operation: Operation): void {
    const isKnown =
      this.#followState(operation) || this.#followPath(operation) || this.#followText(operation);
    if (isKnown || IGNORED.has(operation.operator)) return;
    this.isComplete = false;
    const { operator, name } = operation;
    const listed = get(this.#revision, this.#state.resources, 'XObject');
    const reference = operator === 'Do' && listed instanceof Map ? listed.get(name) : undefined;
    if (is('reference', reference)) this.children.push({ name, reference, state: this.#state });
  }

  #followState({ operator, numbers }: Operation): boolean {
    const [first = 0, , , black = 0] = numbers;
    if (operator === 'q') this.#saved.push(this.#state);
    else if (operator === 'Q') this.#state = this.#saved.pop() ?? this.#state;
    else if (operator === 'cm') this.#set({ matrix: multiply(this.#state.matrix, numbers) });
    else if (operator === 'w') this.#set({ lineWidth: Math.abs(first) });
    else if (operator === 'g') this.#set({ fill: [first, first, first] });
    else if (operator === 'rg') this.#set({ fill: numbers });
    else if (operator === 'k') this.#set({ fill: numbers.slice(0, 3).map((ink) => (1 - ink) * (1 - black)) });
    else if (/^(cs|scn?)$/.test(operator)) this.#set({ fill: undefined });
    else return false;
    return true;
  }

  #followPath({ operator, numbers }: Operation): boolean {
    const { matrix, clips } = this.#state;
    const [x = 0, y = 0, width = 0, height = 0] = numbers;
    const box = () => union(this.#path.map((part) => part.box));
    if (/^[mlcvy]$/.test(operator)) this.#path.push({ operator, box: boxOf(matrix, numbers) });
    else if (operator === 're')
      this.#path.push({ operator, box: boxOf(matrix, [x, y, x + width, y + height]) });
    else if (/^W\*?$/.test(operator)) this.#set({ clips: [...clips, box()] });
    else if (operator === 'n') this.#path = [];
    else if (/^[fFbB]\*?$/.test(operator)) {
      this.#add(box(), /b/i.test(operator), { outline: this.#path.map((part) => part.operator).join(' ') });
      this.#path = [];
    } else return false;
    return true;
  }

  #followText({ operator, numbers, name, text }: Operation): boolean {
    const [first = 0, second = 0] = numbers;
    const moveBy = (x: number, y: number) =>
      (this.#textMatrix = multiply(this.#textMatrix, [1, 0, 0, 1, x, y]));
    if (operator === 'BT') this.#textMatrix = IDENTITY;
    else if (operator === 'Tm') this.#textMatrix = multiply(IDENTITY, numbers);
    else if (operator === 'Td' || operator === 'TD') moveBy(first, second);
    else if (operator === 'T*' || operator === "'") moveBy(0, -this.#state.leading);
    else if (operator === 'TL') this.#set({ leading: first });
    else if (operator === 'Tr') this.#set({ isTextOutlined: first !== 0 });
    else if (operator === 'Tf')
      this.#set({ font: get(this.#revision, this.#state.resources, 'Font', name), fontSize: second });
    // These two are followed only at their default values.
    else if (operator === 'Tz' || operator === 'Ts') return first === (operator === 'Tz' ? 100 : 0);
    else if (operator !== 'Tj' && operator !== 'TJ') return false;
    if (operator === 'TD') this.#set({ leading: -second });
    if (text) this.#addText(text);
    return true;
  }

  #addText(bytes: string): void {
    const { font, fontSize, matrix, isTextOutlined } = this.#state;
    const text = decodeText(this.#revision, font, bytes);
    const corners = [0, 0, LETTER_WIDTH * fontSize * text.length, CAP_HEIGHT * fontSize];
    this.#add(boxOf(multiply(matrix, this.#textMatrix), corners), isTextOutlined, { text, outline: '' });
  }

  #add(box: Rect, isOutlined: boolean, what: Pick<Mark, 'text' | 'outline'>): void {
    const { fill, clips, matrix, lineWidth } = this.#state;
    const pen = boxOf(matrix, [0, 0, lineWidth, lineWidth]);
    this.marks.push({
      ...what,
      box,
      fill,
      lineWidth: isOutlined ? Math.max(pen.width, pen.height) : 0,
      isCut: !clips.every((clip) => isWithin(box, clip, OVERHANG)),
    });
  }

  #set(change: Partial<State>): void {
    this.#state = { ...this.#state, ...change };
  }
}

/** `overhang` is the share of the inner box's width or height that may be outside, on each side. */
export function isWithin({ x, y, width, height }: Rect, outer: Rect, overhang: number): boolean {
  return (
    Math.max(outer.x - x, x + width - outer.x - outer.width) <= overhang * width &&
    Math.max(outer.y - y, y + height - outer.y - outer.height) <= overhang * height
  );
}

/** `inner` applies first. An empty one changes nothing. */
function multiply(outer: Matrix, [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0]: Matrix): Matrix {
  const [xx = 1, xy = 0, yx = 0, yy = 1, x = 0, y = 0] = outer;
  return [
    a * xx + b * yx,
    a * xy + b * yy,
    c * xx + d * yx,
    c * xy + d * yy,
    e * xx + f * yx + x,
    e * xy + f * yy + y,
  ];
}

/** The bounding box of these x, y pairs, once they are transformed. */
function boxOf(matrix: Matrix, coordinates: number[]): Rect {
  const points: Rect[] = [];
  for (let at = 0; at < coordinates.length; at += 2) {
    const [, , , , x = 0, y = 0] = multiply(matrix, [1, 0, 0, 1, ...coordinates.slice(at, at + 2)]);
    points.push({ x, y, width: 0, height: 0 });
  }
  return union(points);
}
