import { expect } from 'chai';
import { createRegistry, searchDocument, textRenderer } from '../../../dist/standalone/helper.js';
import { open } from '../../harness/documents.js';
import { failureOf, fromLatin1 } from '../../harness/files.js';
import { utf8 } from '../../harness/images.js';

const registry = createRegistry([textRenderer]);
const openText = (text) => open(typeof text === 'string' ? utf8(text) : text, { registry });
const pagesOf = ({ pageCount }) => Array.from({ length: pageCount }, (_, index) => index + 1);

describe('the text renderer', () => {
  it('reads UTF-8, UTF-16 and Windows-1252, with any line ends', async () => {
    const text = 'Café €5\nPaid';
    const utf16 = new Uint8Array(Uint16Array.from(`\ufeff${text}`, (char) => char.charCodeAt(0)).buffer);
    const swapped = utf16.map((_, at) => utf16[at ^ 1]);
    for (const bytes of [
      utf8(text),
      utf8('\ufeffCafé €5\r\nPaid\r\n\x1a'),
      utf16,
      swapped,
      fromLatin1('Caf\xe9 \x805\rPaid'),
    ])
      expect(await (await openText(bytes)).getText(1)).to.equal(text);
  });

  it('keeps the currency signs of Windows-1252 that is partly valid as UTF-8', async () => {
    const document = await openText(new File([fromLatin1('\x84Gru\xdf\x93 \xa35 \x806')], 'a.txt'));
    expect(await document.getText(1)).to.equal('„Gruß“ £5 €6');
  });

  it('follows a stated charset, unless it is one that servers state by default', async () => {
    const served = (bytes, charset) =>
      new Response(bytes, { headers: { 'content-type': `text/csv; charset=${charset}` } });
    for (const [source, text] of [
      [served(fromLatin1('\xa3\xf3d\x9f 5 z\xb3'), 'windows-1250'), 'Łódź 5 zł'],
      [new Blob([fromLatin1('\x89\xc6\x92\xc0 5')], { type: 'text/plain;charset="Shift_JIS"' }), '家賃 5'],
      [new URL(`data:text/plain;charset=iso-8859-15;base64,${btoa('Rent \xa45')}`), 'Rent €5'],
      [served(utf8('\ufeffRent £5'), 'windows-1250'), 'Rent £5'],
      [served(utf8('Rent £5'), 'ISO-8859-1'), 'Rent £5'],
      [served(fromLatin1('Rent \xa35'), 'utf-8'), 'Rent £5'],
    ])
      expect(await (await openText(source)).getText(1)).to.equal(text);
  });

  it('keeps UTF-8 that has a stray byte, and drops padding', async () => {
    const document = await openText(Uint8Array.of(...utf8('Zoë Müller €5 caf'), 0xe9, 0, 0, 0));
    expect(await document.getText(1)).to.equal('Zoë Müller €5 caf\ufffd');
  });

  it('reads Base64 however it is indented, and a data URI that is not Base64', async () => {
    const text = `${'Balance 1,234.56 on 2026-11-01. '.repeat(6)}x`;
    const wrapped = btoa(text).match(/.{1,64}/g);
    for (const source of [
      ...['    $&\n', '$&    \n', '\t$&\r\n'].map((form) => btoa(text).replace(/.{64}/g, form)),
      wrapped.map((line, at) => ' '.repeat(4 * at) + line).join('\n'),
      `data:text/plain,${encodeURIComponent(text)}`,
    ])
      expect(await (await (await open(source, { registry })).getOriginal()).text(), source).to.equal(text);
  });

  it('does not take a server’s complaint for the Base64 of some text', async () => {
    for (const complaint of [
      'Internal Server Error',
      'Unauthorized',
      'Not Found',
      'Service Unavailable',
      'Forbidden',
      'Bad Gateway',
      'Session expired',
    ])
      expect((await failureOf(open(complaint, { registry }))).code, complaint).to.be.oneOf([
        'unsupported-type',
        'invalid-base64',
      ]);
  });

  it('wraps a long line of terms, and not the table beside it', async () => {
    const runs = await (
      await openText(`${'01 Nov  Rent'.padEnd(90)}900.00\n${'terms '.repeat(40)}`)
    ).getTextRuns(1);
    expect([runs[2].text, runs[2].y, runs.length]).to.eql(['900.00', runs[0].y, 6]);
  });

  it('keeps columns in line, through tabs and wide characters', async () => {
    const runs = await (await openText('Rent\t900\nGas     45\n家賃    7\n')).getTextRuns(1);
    expect(runs.map(({ text }) => text)).to.eql(['Rent', '900', 'Gas', '45', '家賃', '7']);
    expect([runs[3].x, runs[5].x]).to.eql([runs[1].x, runs[1].x]);
  });

  it('does not wrap a wide report, and starts a page at each form feed', async () => {
    const document = await openText(`${'-'.repeat(132)}\n\f\f\nSecond\f`);
    expect(await Promise.all(pagesOf(document).map((page) => document.getTextRuns(page)))).to.satisfy(
      ([first, second, third]) => first.length === 1 && second[0].text === 'Second' && !third,
    );
  });

  it('loses nothing and stays on the page, for seeded texts', async () => {
    const PIECES = [
      'word',
      ' ',
      ' ',
      '   ',
      '\t',
      '\n',
      '\n\n',
      '\f',
      '明細',
      '😀',
      'e\u0301',
      'שלום',
      'x'.repeat(150),
      '1,234.56',
    ];
    for (let seed = 1; seed <= 25; seed++) {
      let state = seed;
      const pick = () => PIECES[(state = (state * 48271) % 0x7fffffff) % PIECES.length];
      const text = `Start ${Array.from({ length: seed * 20 }, pick).join('')}`;
      const document = await openText(text);
      const runs = (await Promise.all(pagesOf(document).map((page) => document.getTextRuns(page)))).flat();
      expect(
        runs
          .map((run) => run.text)
          .join('')
          .replace(/\s/g, ''),
        `seed ${seed}`,
      ).to.equal(text.replace(/\s/g, ''));
      expect(
        runs.filter(({ x, y, length }) => x + length > 560 || y > 810),
        `seed ${seed}`,
      ).to.eql([]);
    }
  });

  it('finds words across a wrapped line', async () => {
    const document = await openText(`${'a'.repeat(65)} direct debit ${'b '.repeat(60)}`);
    const [first, second] = await document.getTextRuns(1);
    expect([first.text.slice(-6), second.text.slice(0, 5)]).to.eql(['direct', 'debit']);
    expect((await Array.fromAsync(searchDocument(document, 'direct debit'))).flat()).to.have.length(1);
  });

  it('refuses blank and binary files that claim to be text', async () => {
    for (const [content, cause] of [
      [' \n\f', 'empty'],
      [`${'a'.repeat(3000)}\0a`, 'not text'],
    ])
      expect((await failureOf(openText(new File([content], 'a.txt')))).message).to.include(cause);
  });
});
