/** Names text that arrived in place of a document. It never quotes the content, which may be private. */

const TEXT_KINDS: [RegExp, string][] = [
  [
    /^<(!doctype html|html|head|body|h1|div|p>|br|title|script|meta|!--)/i,
    'an HTML page, probably an error or a sign-in page',
  ],
  [/^</, 'XML or HTML, probably an error response'],
  [/^(\{|\[\s*[{"])/, 'JSON, probably an error response or an object with the document in one of its fields'],
  [/^%PDF-/, 'the PDF itself, read as text; pass its bytes instead'],
  [/^(https?:\/\/|blob:|\.\.?\/|[\w/-]{1,200}\.pdf(\?|$))/i, 'a URL; pass it as src, or as a URL object'],
];

/** What a template prints when its variable holds nothing, or holds something other than a string. */
const PLACEHOLDER =
  /^(undefined|null|None|NaN|\[object \w+\]|System\.Byte\[\]|\[B@[\da-f]+|\{\{.*\}\}|\$\{.*\})$/;

export function describeText(text: string): string | undefined {
  const start = text.slice(0, 256).trim();
  if (PLACEHOLDER.test(start)) return `the text "${start}", so the page passed the wrong value`;
  return TEXT_KINDS.find(([pattern]) => pattern.test(start))?.[1];
}
