/** Reads content streams with pdf.js's parser and fonts, and records what they draw. No image is decoded. */
import { sendHeartbeat } from '../core/main-thread.js';
import { asDict, readName } from '../core/pdf-objects.js';
import { seam, type Dict, type Evaluator, type Font, type Operation, type Stream } from '../core/seam.js';
import { countContent } from '../damage/content-limits.js';
import { withActualText } from './actual-text.js';
import { GlyphRecorder } from './glyph-recorder.js';
import { enterGroup, setPaint, setParameters, StateStack, type GraphicsState } from './graphics-state.js';
import type { IsShown } from './layers.js';
import type { Marks } from './marks.js';
import { clipToBox, ShapeRecorder } from './shape-recorder.js';
import { asTransform, multiply } from './transform.js';

const { OPS } = seam;
const NO_OPERANDS: unknown[] = [];
/** How many operators are read between two signs of life. */
const HEARTBEAT_STEPS = 1 << 14;

/** A marked-content sequence that has begun. `from` is the index of its first glyph. */
interface OpenMark {
  outer: Marks;
  actualText: string | undefined;
  from: number;
}

/** A content stream that is being read. */
interface Content {
  resources: Dict;
  stack: StateStack;
  marks: Marks;
  open: OpenMark[];
  /** By their names in the resources. */
  fonts: Map<string, Font>;
}

export class ContentReader {
  readonly text = new GlyphRecorder();
  readonly graphics = new ShapeRecorder();
  /** Each stream that was read, and whether it is an annotation's. */
  readonly streams = new Map<Stream, boolean>();
  /** Whether a part of the content could not be read. */
  hasLostContent = false;
  readonly #evaluator: Evaluator;
  readonly #isShown: IsShown;
  /** pdf.js's name for a job. The limits on a page's content are counted for each. */
  readonly #task = { terminated: false, ensureNotTerminated: () => undefined };
  /** The forms that are being read, by reference. */
  readonly #entered = new Set<string>();

  constructor(evaluator: Evaluator, isShown: IsShown) {
    this.#evaluator = evaluator;
    this.#isShown = isShown;
  }

  /** It never rejects. What comes before an error is kept. */
  async read(encoded: Stream, resources: Dict, state: GraphicsState, marks: Marks): Promise<void> {
    const content: Content = { resources, stack: new StateStack(state), marks, open: [], fonts: new Map() };
    try {
      const stream = await countContent(encoded, this.#task);
      this.streams.set(stream, marks.isAnnotation);
      const parser = new seam.EvaluatorPreprocessor(stream, this.#evaluator.xref, content.stack);
      for (let waiting; (waiting = this.#readOn(parser, content));) await waiting;
    } catch {
      this.hasLostContent = true;
    }
    while (content.open.length > 0) this.#endMark(content);
  }

  /** Reads a form, or the appearance of an annotation. `state` becomes its own. */
  async readForm(form: Stream, resources: Dict, state: GraphicsState, marks: Marks): Promise<void> {
    const { dict } = form;
    const id = dict?.objId ?? '';
    if (this.#entered.has(id)) {
      this.hasLostContent = true;
      return;
    }
    state.ctm = multiply(state.ctm, asTransform(dict?.getArray('Matrix')));
    clipToBox(dict?.getArray('BBox'), state);
    enterGroup(state, form);
    if (id) this.#entered.add(id);
    await this.read(
      form,
      asDict(dict?.get('Resources')) ?? resources,
      state,
      this.#inLayerOf(dict, marks, resources),
    );
    this.#entered.delete(id);
  }

  /** Reads to the end of the content, or to an operator that must be waited for. */
  #readOn(parser: { read(operation: Operation): boolean }, content: Content): Promise<void> | undefined {
    const { text, graphics } = this;
    const operation: Operation = { fn: 0, args: null };
    for (let steps = 1; parser.read(operation); steps++) {
      const { fn: operator = 0 } = operation;
      const operands = operation.args ?? NO_OPERANDS;
      const { marks, stack } = content;
      operation.args = null;
      if (steps % HEARTBEAT_STEPS === 0) sendHeartbeat();
      if (text.follow(operator, operands, stack.state, marks, graphics.shapes.length)) continue;
      if (graphics.follow(operator, operands as number[], stack.state, marks)) continue;
      const waiting = this.#follow(operator, operands, content);
      if (waiting) return waiting;
    }
    return undefined;
  }

  #follow(operator: number, operands: unknown[], content: Content): Promise<void> | undefined {
    const { resources, stack, fonts } = content;
    const { state } = stack;
    const [first, second] = operands;
    const name = first instanceof seam.Name ? first.name : '';
    try {
      switch (operator) {
        case OPS.setFont:
          state.fontSize = Number(second);
          state.font = fonts.get(name);
          return state.font ? undefined : this.#loadFont(name, null, content);
        case OPS.setGState:
          return this.#setGraphicsState(asDict(resourceOf(resources, 'ExtGState', name)), content);
        case OPS.paintXObject:
          return this.#paintObject(resourceOf(resources, 'XObject', name), content);
        case OPS.endInlineImage:
          return this.#paintImage((first as Stream).dict, content);
        case OPS.beginMarkedContent:
        case OPS.beginMarkedContentProps:
          return this.#beginMark(name, second, content);
        case OPS.endMarkedContent:
          return this.#endMark(content);
        default:
          setPaint(state, operator, operands, resources);
      }
    } catch {
      // A damaged resource must not cost the page the rest of its text. Its effect on colours is unknown.
      if (operator === OPS.paintXObject) this.hasLostContent = true;
      else state.isMasked = true;
    }
    return undefined;
  }

  async #loadFont(
    name: string | null,
    reference: unknown,
    { resources, stack, fonts }: Content,
  ): Promise<void> {
    const { font } = await this.#evaluator.loadFont(name, reference, resources, this.#task);
    stack.state.font = font;
    if (name !== null) fonts.set(name, font);
  }

  #setGraphicsState(parameters: Dict | undefined, content: Content): Promise<void> | undefined {
    if (!parameters) return undefined;
    const { state } = content.stack;
    setParameters(state, parameters);
    const font = parameters.get('Font');
    if (!Array.isArray(font)) return undefined;
    state.fontSize = Number(font[1]);
    return this.#loadFont(null, font[0], content);
  }

  #paintObject(object: unknown, content: Content): Promise<void> | undefined {
    const subtype = object instanceof seam.BaseStream && readName(object.dict, 'Subtype');
    if (!subtype) throw new Error('It is not an XObject.');
    if (subtype === 'Image') return this.#paintImage(object.dict, content);
    if (subtype !== 'Form') return undefined;
    return this.readForm(object, content.resources, { ...content.stack.state }, content.marks).catch(() => {
      this.hasLostContent = true;
    });
  }

  #paintImage(image: Dict | undefined, { stack, marks, resources }: Content): undefined {
    if (image) this.graphics.addImage(image, stack.state, this.#inLayerOf(image, marks, resources));
  }

  #inLayerOf(object: Dict | undefined, marks: Marks, resources: Dict): Marks {
    const layer = asDict(object?.get('OC'));
    return layer && this.#isOff(layer, resources) ? { ...marks, isOff: true } : marks;
  }

  #isOff(layer: Dict, resources: Dict): boolean {
    return !this.#isShown(seam.parseMarkedContentProps(this.#evaluator.xref, layer, resources));
  }

  #beginMark(kind: string, operand: unknown, content: Content): undefined {
    const { marks: outer, resources } = content;
    const mark: OpenMark = { outer, actualText: undefined, from: this.text.glyphs.length };
    content.open.push(mark);
    const properties = asDict(
      operand instanceof seam.Name ? resourceOf(resources, 'Properties', operand.name) : operand,
    );
    if (!properties) return;
    const [id, actualText] = [properties.get('MCID'), properties.get('ActualText')];
    if (typeof actualText === 'string') mark.actualText = seam.stringToPDFString(actualText);
    content.marks = {
      ...outer,
      tag: Number.isInteger(id) ? `${this.#evaluator.idFactory.getPageObjId()}_mc${Number(id)}` : outer.tag,
      isOff: outer.isOff || (kind === 'OC' && this.#isOff(properties, resources)),
      isWatermark: outer.isWatermark || readName(properties, 'Subtype') === 'Watermark',
    };
  }

  #endMark(content: Content): undefined {
    const mark = content.open.pop();
    if (!mark) return;
    content.marks = mark.outer;
    if (mark.actualText === undefined) return;
    const { glyphs } = this.text;
    for (const glyph of withActualText(glyphs.splice(mark.from), mark.actualText)) glyphs.push(glyph);
  }
}

const resourceOf = (resources: Dict, kind: string, name: string) => asDict(resources.get(kind))?.get(name);
