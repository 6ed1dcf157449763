/** What a text field draws. */
import { equalBytes } from '../../../decrypt/base/bytes.js';
import type { FieldTree, FieldNode } from '../../pdf/field-tree.js';
import { get, is, resolve, type Revision, type Stream, type Value } from '../../pdf/values.js';
import { readPlainText } from './plain-text.js';

/** `text` is dark text inside the field's box, with no background. */
export type Look = 'blank' | 'text' | 'other';

/** Far more than a few lines of text need. */
const MAX_CONTENT_BYTES = 1 << 15;
/** A Type 3 font's letters are pictures, in any colour. */
const OUTLINE_FONTS: (Value | undefined)[] = [
  'Type0',
  'Type1',
  'MMType1',
  'TrueType',
  'CIDFontType0',
  'CIDFontType2',
];

/** Considers the field's stored appearances, and the one that a viewer would generate from its value. */
export async function lookOf(form: FieldTree, node: FieldNode): Promise<Look> {
  const { revision } = form;
  const hasFrame = ['BG', 'BC'].some((key) => !isEmpty(get(revision, node.dictionary, 'MK', key)));
  if (hasFrame || !isEmpty(form.get(node, 'RV'))) return 'other';
  const resources = [form.get(node, 'DR'), form.dictionary.get('DR')];
  const lookOfContent = (content: string | undefined, own?: Value): Look => {
    const text = content === undefined ? undefined : readPlainText(content);
    const fonts = text?.fonts.flatMap((name) =>
      [own, ...resources].flatMap((each) => get(revision, each, 'Font', name) ?? []),
    );
    if (!text || !fonts?.every((font) => isOutlineFont(revision, font))) return 'other';
    return text.isBlank ? 'blank' : 'text';
  };

  const looks: Look[] = [];
  if (hasValue(form, node)) {
    const style = form.get(node, 'DA') ?? get(revision, form.dictionary, 'DA');
    const isPlain = !style || (is('text', style) && lookOfContent(style.decrypted()) === 'blank');
    looks.push(isPlain ? 'text' : 'other');
  }
  const appearances = get(revision, node.dictionary, 'AP') ?? new Map<string, Value>();
  if (!(appearances instanceof Map)) return 'other';
  for (const entry of appearances.values()) {
    const stream = resolve(revision, entry);
    if (!is('stream', stream)) return 'other';
    looks.push(lookOfContent(await contentOf(stream), stream.dictionary.get('Resources')));
  }
  return looks.includes('other') ? 'other' : looks.includes('text') ? 'text' : 'blank';
}

/** A viewer shows the default value where there is no other. */
export function hasValue(form: FieldTree, node: FieldNode): boolean {
  return ['V', 'DV'].some((key) => !isEmpty(form.get(node, key)));
}

function isOutlineFont(revision: Revision, font: Value): boolean {
  const parts = [get(revision, font, 'DescendantFonts') ?? []].flat();
  return [font, ...parts].every((each) => OUTLINE_FONTS.includes(get(revision, each, 'Subtype')));
}

function isEmpty(value: Value | undefined): boolean {
  if (is('text', value)) return value.decoded().trim() === '';
  return Array.isArray(value) ? value.length === 0 : (value ?? null) === null;
}

/** `undefined` if the stream is long, or if pdf.js and the browser decompress it differently. Either one may draw it. */
async function contentOf(stream: Stream): Promise<string | undefined> {
  if (stream.stored.length > MAX_CONTENT_BYTES) return undefined;
  const bytes = stream.decoded();
  if (bytes.length > MAX_CONTENT_BYTES || !equalBytes(bytes, await stream.drawn())) return undefined;
  return String.fromCharCode(...bytes);
}
