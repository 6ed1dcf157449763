// eslint-disable-next-line no-restricted-imports -- this is the replacement
import { html as litHtml, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';

/** For each template: whether each of its values is content, and not part of a tag. */
const contentParts = new WeakMap<TemplateStringsArray, boolean[]>();

/**
 * Lit's `html`, but a text that changes gets a new node. Lit would write to the old one, which a browser's page translation
 * has replaced, so a count or a verdict would keep its first value.
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): TemplateResult {
  const isContent = contentParts.get(strings) ?? findContentParts(strings);
  contentParts.set(strings, isContent);
  const isText = (value: unknown) => typeof value === 'string' || typeof value === 'number';
  return litHtml(
    strings,
    ...values.map((value, at) => (isContent[at] && isText(value) ? keyed(value, value) : value)),
  );
}

function findContentParts(strings: readonly string[]): boolean[] {
  let markup = '';
  return strings.map((text) => (markup += text).lastIndexOf('>') >= markup.lastIndexOf('<'));
}
