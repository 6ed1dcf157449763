// Our reader of content streams against pdf.js's own.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'esbuild';
import fc from 'fast-check';
import { pdfjsSeam } from '../../../../scripts/build/pdfjs-seam/open-seam.js';
import { ROOT } from '../../../../scripts/paths.js';
import { fromLatin1 } from '../../../harness/pdf/handmade.js';

const CORE = './src/helper/engine/worker/core';
const { outputFiles } = await build({
  stdin: {
    contents: `import './src/helper/base/browser/polyfills.ts'; export * from '${CORE}/seam.ts'; export * from '${CORE}/plain-content.ts';`,
    resolveDir: ROOT,
  },
  plugins: [pdfjsSeam],
  bundle: true,
  write: false,
  globalName: 'built',
});
const silent = { log() {}, warn() {}, info() {} };
const { seam, installOwnContent, readPlainContent } = new Function(
  'console',
  `${outputFiles[0].text}; return built;`,
)(silent);
const { EvaluatorPreprocessor, Dict, Stream } = seam;
installOwnContent();
const theirs = EvaluatorPreprocessor.prototype.read;

const plain = (value) =>
  value instanceof Dict
    ? [...value.getKeys()].map((key) => [key, plain(value.getRaw(key))])
    : Array.isArray(value)
      ? value.map(plain)
      : (value?.getBytes?.() ?? value);

/** The operations of some content, which lies in the middle of a file, and whether any was lost or an error thrown. */
function readWith(read, content) {
  const result = { operations: [], isFlawed: false };
  seam.onOperatorLost = seam.onStreamBroken = () => (result.isFlawed = true);
  try {
    const reader = new EvaluatorPreprocessor(
      new Stream(fromLatin1(`7 q${content}7 Q`), 3, content.length),
      null,
    );
    for (let operation; read.call(reader, (operation = { args: null }));)
      result.operations.push([operation.fn, plain(operation.args ?? [])]);
  } catch {
    result.isFlawed = result.hasThrown = true;
  }
  return result;
}

const NUMBERS = [
  '0',
  '-0',
  '12',
  '-7',
  '.5',
  '-.25',
  '3.',
  '424.6328',
  '0.1234567890123456789',
  '00012',
  '4294967296',
];
const STRINGS = ['()', '(a b)', '(%\r\n)', '(a(b)c)', '(\\)\\351\\n)', '(\xe9)', '<4a 4B5>', '<>'];
const OTHERS = ['/F2+0', '/', '/A#20B', '[]', '[(a)-5.5<41>/N]', '<</MCID 3/K[1 2]/D<</A(b)>>>>'];
const operand = fc.constantFrom(...NUMBERS, ...STRINGS, ...OTHERS);
const space = fc.constantFrom(' ', '\n', '\r\n', '\t\0\f', ' % (a comment\n');
const operation = fc
  .constantFrom(
    ...Object.entries(EvaluatorPreprocessor.opMap).filter(
      ([name, spec]) => spec && !/^(BI|ID|EI)$/.test(name),
    ),
  )
  .chain(([name, { numArgs, variableArgs }]) =>
    fc
      .tuple(fc.array(operand, { minLength: variableArgs ? 0 : numArgs, maxLength: numArgs }), space)
      .map(([operands, gap]) => [...operands, name, ''].join(gap)),
  );
const ODDITIES = [
  '--5',
  '+3',
  '1-2',
  '1.2.3',
  '-',
  '.',
  '5m',
  'qq',
  'BTq',
  'true',
  'null',
  '1 0 R',
  '[',
  ']',
  '<<',
  '>>',
  '<</A>>',
  '<</A true>>',
  '(a',
  '<4',
  ')',
  '{',
  '\xff',
  'Tj',
  '9 ',
  '1 '.repeat(34),
  '['.repeat(12),
  'BI /W 1/H 1/BPC 8/CS/G ID a EI ',
];

test('well-formed content is read without pdf.js’s parser', () => {
  const property = fc.property(fc.array(operation, { minLength: 1, maxLength: 12 }), (operations) => {
    const content = operations.join('');
    let leftToPdfjs = 0;
    const ours = readPlainContent(function (operation) {
      const hasRead = theirs.call(this, operation);
      leftToPdfjs += hasRead;
      return hasRead;
    });
    const result = readWith(ours, content);
    assert.deepEqual(result, readWith(theirs, content));
    assert.deepEqual([result.operations.length, leftToPdfjs], [operations.length, 0]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('any other content is read as pdf.js reads it', () => {
  const part = fc.oneof(operation, operation, operand, space, fc.constantFrom(...ODDITIES));
  const property = fc.property(fc.array(part, { minLength: 1, maxLength: 12 }), (parts) => {
    const [ours, expected] = [readPlainContent(theirs), theirs].map((read) => readWith(read, parts.join('')));
    // pdf.js looks two tokens ahead, so it can throw two operations sooner.
    if (expected.hasThrown)
      ours.operations.length = Math.max(expected.operations.length, ours.operations.length - 2);
    assert.deepEqual(ours, expected);
  });
  fc.assert(property, { seed: 2, numRuns: 5000 });
});
