/** Records the resources that each content stream uses. Pages often share one list of them, of which each uses a few. */
import { seam, type Dict, type Preprocessor, type Stream, type Wrapper } from '../core/seam.js';
import { endsInHalfACode } from './content-syntax.js';
import { setDamaged } from './damaged-streams.js';

const { OPS } = seam;

/** By operator: the kind of resource that its last operand may name. */
const KINDS: (string | undefined)[] = [];
for (const [operator, kind] of [
  [OPS.paintXObject, 'XObject'],
  [OPS.setGState, 'ExtGState'],
  [OPS.shadingFill, 'Shading'],
  [OPS.setFillColorSpace, 'ColorSpace'],
  [OPS.setStrokeColorSpace, 'ColorSpace'],
  [OPS.endInlineImage, 'ColorSpace'],
  [OPS.setFillColorN, 'Pattern'],
  [OPS.setStrokeColorN, 'Pattern'],
  [OPS.beginMarkedContentProps, 'Properties'],
] as const)
  KINDS[operator] = kind;

export class UsedResources {
  /** The fonts that show some text. */
  readonly fonts = new Set<object>();
  /** By kind. */
  readonly #names = new Map<string, Set<string>>();

  static of(stream: Stream): UsedResources {
    const key = stream.dict ?? stream;
    const used = byStream.get(key) ?? new UsedResources();
    byStream.set(key, used);
    return used;
  }

  addName(kind: string, name: string): void {
    this.#names.set(kind, (this.#names.get(kind) ?? new Set<string>()).add(name));
  }

  /** The resources that the used names refer to. References are returned as they are. */
  lookUp(resources: Dict | undefined): unknown[] {
    return [...this.#names].flatMap(([kind, names]) => {
      const listed = resources?.get(kind);
      return listed instanceof seam.Dict ? Array.from(names, (name) => listed.getRaw(name)) : [];
    });
  }
}

const byStream = new WeakMap<Dict | Stream, UsedResources>();

export const recordUsedResources: Wrapper<Preprocessor['read']> = (read) =>
  function (this: Preprocessor & { used?: UsedResources }, operation) {
    if (!read.call(this, operation)) return false;
    const { fn = 0, args } = operation;
    const used = (this.used ??= UsedResources.of(this.parser.lexer.stream));
    if (fn >= OPS.showText && fn <= OPS.nextLineSetSpacingShowText) {
      const { font } = this.stateManager.state;
      if (font && !used.fonts.has(font) && showsText(args?.at(-1))) used.fonts.add(font);
      // The font is loaded after its operator is parsed, so the text can only be checked here.
      if (font?.cidEncoding && endsInHalfACode(args?.at(-1), font.cidEncoding))
        setDamaged(this.parser.lexer.stream);
      return true;
    }
    const kind = KINDS[fn];
    if (!kind) return true;
    const operand = args?.at(-1);
    const name = operand instanceof seam.BaseStream ? operand.dict?.get('CS', 'ColorSpace') : operand;
    if (name instanceof seam.Name) used.addName(kind, name.name);
    return true;
  };

function showsText(operand: unknown): boolean {
  return [operand].flat().some((part) => typeof part === 'string' && /[^ ]/.test(part));
}
