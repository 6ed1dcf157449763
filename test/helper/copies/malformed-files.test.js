import { expect } from 'chai';
import { signedPdf } from '../../fixtures/signed.js';
import { USER_PASSWORD } from '../../fixtures/target.js';
import { open } from '../../harness/documents.js';
import { bytesIn, failureOf, latin1 } from '../../harness/files.js';
import { FIRST_OBJECT, handmade, line } from '../../harness/pdf/handmade.js';
import { findObject, nextNumber, overwritten, updated } from '../../harness/pdf/updates.js';

const MARK = { page: 1, rects: [{ x: 0, y: 0, width: 20, height: 20 }], color: '#ff0000', opacity: 1 };
const textOf = async (blob) => latin1(await bytesIn(blob));

describe('a highlighted copy of a malformed file', () => {
  it('has null in place of a stray keyword', async () => {
    const pdf = handmade([{ content: line('Text'), entries: '/Odd[nan 1]' }]);
    const copy = await (await open(pdf)).getHighlightedCopy([MARK]);
    expect(await textOf(copy.slice(pdf.length))).to.include('/Odd [null 1]');
  });

  it("is refused if it would lose the page's annotations, whose list cannot be read", async () => {
    const pdf = handmade([{ content: line('Text'), entries: `/Annots ${FIRST_OBJECT} 1 R` }], {
      objects: ['[]'],
    });
    expect((await failureOf((await open(pdf)).getHighlightedCopy([MARK]))).code).to.equal('damaged-pdf');
  });
});

describe('an unlocked copy of a malformed file', () => {
  it('has an object that is not where the table says, and null for one that is missing', async () => {
    const pdf = await signedPdf('aes-256');
    const number = nextNumber(pdf);
    const extended = updated(pdf, {
      [findObject(pdf, /\/Catalog/)]: [/\/Catalog/, `/Catalog/Extra[${number} 0 R 999 0 R]`],
      [number]: '/Misplaced',
    });
    const offset = String(latin1(extended).lastIndexOf(`${number} 0 obj`)).padStart(10, '0');
    const document = await open(overwritten(extended, offset, '0000000020'), { password: USER_PASSWORD });
    const copy = await textOf(await document.getUnlockedCopy());
    const [, ...numbers] = /\/Extra \[(\d+) 0 R (\d+) 0 R\]/.exec(copy);
    const bodyOf = (each) => new RegExp(`\n${each} 0 obj\n(.*)`).exec(copy)[1];
    expect(numbers.map(bodyOf)).to.eql(['/Misplaced', 'null']);
  });
});
