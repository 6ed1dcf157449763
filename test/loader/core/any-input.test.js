// Seeded properties. A failure prints the smallest input that it could find.
import { PDFDocument } from '../../../node_modules/@cantoo/pdf-lib/dist/pdf-lib.esm.js';
import { expect } from 'chai';
import fc from 'fast-check';
import { USER_PASSWORD } from '../../fixtures/target.js';
import { bytesOf, fromLatin1, latin1 } from '../../harness/files.js';
import { until, Viewer } from '../../harness/viewer.js';

const REFUSALS = ['not-a-pdf', 'invalid-base64', 'damaged-pdf', 'unsupported-encryption', 'too-large'];
const FILES = ['plain', 'qpdf-r3', 'qpdf-r6', 'mutool-r4', 'mutool-r6'];

const uncaught = [];
for (const type of ['error', 'unhandledrejection'])
  addEventListener(type, (event) => uncaught.push(event.reason ?? event.message));

/** Resolves to the status in which these bytes settle. An open document must draw page 1, or say why not. */
async function settle(source) {
  const viewer = new Viewer({ source, style: 'width: 300px; height: 200px' });
  const { element } = viewer;
  await element.unlock(USER_PASSWORD);
  await until(
    () =>
      element.status !== 'ready' || viewer.canvases.length > 0 || viewer.find('[data-page] [part=notice]'),
  );
  const { status, error } = element;
  element.remove();
  expect(status).to.be.oneOf(['ready', 'locked', 'error']);
  if (error) expect(error.code, error.message).to.be.oneOf(REFUSALS);
  expect(uncaught.splice(0)).to.eql([]);
  return status;
}

/** Runs a property of a file's text, and requires that its cases were not all alike. */
async function forFiles(names, change, apply, numRuns) {
  const texts = Object.fromEntries(
    await Promise.all(names.map(async (name) => [name, latin1(await bytesOf(name))])),
  );
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...names), change, async (name, how) => {
      seen.add(await settle(fromLatin1(apply(texts[name], how))));
    }),
    { seed: 20, numRuns },
  );
  expect([...seen]).to.include.members(['ready', 'error']);
}

const share = fc.noBias(fc.nat(9999)).map((value) => value / 10_000);

describe('any input', () => {
  it('that another library has encrypted opens with its own passwords only', async () => {
    const password = fc.string({
      unit: fc.constantFrom(...'abcXYZ019()\\/<%éñß'),
      minLength: 1,
      maxLength: 30,
    });
    const words = fc.stringMatching(/^[a-zA-Z0-9()\\]{1,20}$/);
    const holds = async (algorithm, userPassword, text, useObjectStreams) => {
      const pdf = await PDFDocument.create();
      pdf.addPage([600, 100]).drawText(text);
      pdf.encrypt({
        userPassword,
        ownerPassword: `#${userPassword}`,
        algorithm,
        allowWeakCryptography: true,
      });
      const { element } = new Viewer({ source: await pdf.save({ useObjectStreams }) });
      expect([await element.unlock(`!${userPassword}`), await element.unlock(userPassword)]).to.eql([
        false,
        true,
      ]);
      expect([await element.getText(1), element.encryption.cipher]).to.eql([
        text,
        algorithm.replace(/RC4.*/, 'RC4'),
      ]);
      await element.unlock(`#${userPassword}`);
      expect(element.encryption.unlockedAs).to.equal('owner');
      element.remove();
    };
    const algorithm = fc.constantFrom('RC4-40', 'RC4-128', 'AES-128', 'AES-256');
    await fc.assert(fc.asyncProperty(algorithm, password, words, fc.boolean(), holds), {
      seed: 20,
      numRuns: 20,
    });
  });

  it('that is cut anywhere settles', () =>
    forFiles(FILES, share, (text, kept) => text.slice(0, kept * text.length), 30));

  it('that has bytes changed, added or lost settles', () => {
    const edit = fc.tuple(share, fc.nat(40), fc.uint8Array({ maxLength: 4 }).map(latin1));
    const apply = (text, [where, lost, added]) =>
      text.slice(0, where * text.length) + added + text.slice(where * text.length + lost);
    return forFiles(
      FILES,
      fc.array(edit, { minLength: 1, maxLength: 5 }),
      (text, edits) => edits.reduce(apply, text),
      40,
    );
  });

  it('whose encryption dictionary is altered settles', () => {
    const key = fc.constantFrom(
      ...'Filter V R Length P O U OE UE Perms CF StmF StrF EFF EncryptMetadata'.split(' '),
    );
    const value = fc.oneof(
      fc.integer({ min: -1, max: 7 }),
      fc.constantFrom(
        'null',
        'false',
        '()',
        '<00ff>',
        '/Identity',
        '/Other',
        '[]',
        '1.5',
        '4294967296',
        '1 0 R',
        '<</StdCF 3>>',
      ),
    );
    // Of two entries with one key, the later counts.
    const alter = (text, entry) => {
      const end = text.lastIndexOf('>>', text.indexOf('endobj', text.search(/\/Filter ?\/Standard/)));
      return `${text.slice(0, end)}/${entry.join(' ')}${text.slice(end)}`;
    };
    return forFiles(['qpdf-r3', 'qpdf-r4-aes', 'qpdf-r6'], fc.tuple(key, value), alter, 50);
  });
});
