// The built package still has every name that the user docs show. public-names.js lists them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { CACHE, ROOT, STANDALONE } from '../../scripts/paths.js';
import { ELEMENTS, ENTRIES, TYPES, WORDS } from './public-names.js';

const split = (names = '') => names.match(/\S+/g) ?? [];
const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
const missing = (names, isThere) => split(names).filter((name) => !isThere(name));

const manifest = JSON.parse(
  readFileSync(fileURLToPath(import.meta.resolve('secure-pdf/custom-elements.json'))),
);
const builtCode = readdirSync(STANDALONE)
  .filter((name) => name.endsWith('.js'))
  .map((name) => readFileSync(join(STANDALONE, name), 'utf8'))
  .join('\n');
const isInCode = (pattern) => new RegExp(pattern).test(builtCode);

// Lit needs this global to list a class's attributes.
globalThis.CSSStyleSheet ??= class {};
const classes = await import('secure-pdf/elements');

for (const [tag, listed] of Object.entries(ELEMENTS)) {
  const documented = manifest.modules[0].declarations.find(({ tagName }) => tagName === tag);
  const { observedAttributes, prototype } = classes[documented.name];
  // The manifest is made from comments, so it does not prove that the code has a name.
  const isImplemented = {
    attributes: (name) => observedAttributes.includes(name) && camelCase(name) in prototype,
    members: (name) => name in prototype,
    // A call that sends the event, and not one that listens for it.
    events: (name) => isInCode(`(?<!Listener)\\((\\w+(\\.\\w+)?,)?"${name}",`),
    slots: (name) => isInCode(name === 'page-N' ? 'name=`page-\\$' : `<slot name="${name}"`),
    // A `part` attribute, in a template or in setAttribute. It may hold several names.
    cssParts: (name) => isInCode(`(\\spart=|"part",)([^>;]{0,50}[" ]|")${name}[" ]`),
    cssProperties: (name) => isInCode(`var\\(\\s*${name}[,)]`),
  };

  for (const [kind, isThere] of Object.entries(isImplemented)) {
    const inReference = (documented[kind] ?? [])
      .filter(({ attribute }) => !attribute)
      .map(({ name }) => name);
    if (!listed[kind] && inReference.length === 0) continue;
    test(`<${tag}> has its ${kind}, and the list has all that the reference shows`, () => {
      assert.deepEqual(missing(listed[kind], isThere), []);
      assert.deepEqual(inReference.sort(), split(listed[kind]).sort());
    });
  }
}

for (const [entry, { file, exports }] of Object.entries(ENTRIES)) {
  test(`${entry} has its file and its exports`, async () => {
    assert.equal(fileURLToPath(import.meta.resolve(entry)), join(STANDALONE, file));
    const module = await import(entry);
    assert.deepEqual(
      missing(exports, (name) => name in module),
      [],
    );
  });
}

test('the declarations have the types, error codes, choices, options, fields and message keys', () => {
  const program = [
    "import type * as main from 'secure-pdf';",
    "import type * as helper from 'secure-pdf/helper';",
    "import type * as decrypt from 'secure-pdf/decrypt';",
    "type Detail<Type extends keyof main.SecurePdfEventMap> = main.SecurePdfEventMap[Type]['detail'];",
    'type Argument<Method extends keyof main.SecurePdf, Index extends number> =',
    '  main.SecurePdf[Method] extends (...all: infer All) => unknown ? NonNullable<All[Index]> : unknown;',
    ...Object.entries(TYPES).map(([entry, names]) => `export type { ${split(names)} } from '${entry}';`),
    ...Object.entries(WORDS).map(([type, names]) => `${JSON.stringify(split(names))} satisfies (${type})[];`),
  ];
  // Only a file inside the package can import the package by its name.
  const path = join(CACHE, 'public-names.ts');
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(path, program.join('\n'));
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const options = ['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'NodeNext'];
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...options, path], { encoding: 'utf8' });
  assert.equal(status, 0, stdout);
});
