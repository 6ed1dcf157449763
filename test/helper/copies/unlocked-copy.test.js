import { expect } from 'chai';
import { decodePDFRawStream, PDFDocument, PDFName } from 'pdf-lib/dist/pdf-lib.esm.js';
import { SCHEMES } from '../../fixtures/encrypted.js';
import { OWNER_PASSWORD, TITLE, USER_PASSWORD } from '../../fixtures/target.js';
import { open, openFixture } from '../../harness/documents.js';
import { bytesIn, base64Of, bytesOf, failureOf, latin1 } from '../../harness/files.js';
import { fromLatin1 } from '../../harness/pdf/handmade.js';
import { Pixels } from '../../harness/pixels.js';

/** This reader refuses an encrypted file. */
const read = async (blob) =>
  PDFDocument.load(await bytesIn(blob), { updateMetadata: false, throwOnInvalidObject: true });
const textOf = (stream) => latin1(decodePDFRawStream(stream).decode());
const follow = (dictionary, ...keys) =>
  keys.reduce((value, key) => value.lookup(typeof key === 'string' ? PDFName.of(key) : key), dictionary);

describe('getOriginal()', () => {
  it('is the input, byte for byte, whatever has been done with it', async () => {
    const document = await open(await base64Of('qpdf-r6'), { password: USER_PASSWORD });
    await Promise.all([document.renderPage(1), document.getUnlockedCopy()]);
    const original = await document.getOriginal();
    expect([original.type, await bytesIn(original)]).to.eql(['application/pdf', await bytesOf('qpdf-r6')]);
  });
});

describe('getUnlockedCopy()', () => {
  for (const name of Object.keys(SCHEMES)) {
    it(`of ${name} is read by another library, and draws the same`, async () => {
      const document = await openFixture(name, USER_PASSWORD);
      const picture = async (source) => new Pixels(await source.renderPage(2, { width: 120 })).data.join();
      const before = await picture(document);
      const blob = await document.getUnlockedCopy();
      const copy = await read(blob);
      expect([copy.getPageCount(), copy.getTitle()]).to.eql([3, TITLE]);
      expect(textOf(follow(copy.catalog, 'Metadata'))).to.include('From XMP');
      expect(follow(copy.catalog, 'Outlines', 'First', 'First', 'Title').decodeText()).to.equal('<b>Énd</b>');
      const reopened = await open(blob);
      expect([reopened.encryption, reopened.damage, (await picture(reopened)) === before]).to.eql([
        null,
        null,
        true,
      ]);
    });
  }

  it('of a restricted file needs the owner password, or ignorePermissions', async () => {
    const asUser = await openFixture('restricted', USER_PASSWORD);
    expect((await failureOf(asUser.getUnlockedCopy())).code).to.equal('not-permitted');
    const asOwner = await openFixture('restricted', OWNER_PASSWORD);
    for (const blob of [
      await asOwner.getUnlockedCopy(),
      await asUser.getUnlockedCopy({ ignorePermissions: true }),
    ])
      expect((await read(blob)).getTitle()).to.equal(TITLE);
  });

  it('needs the password where only attachments are encrypted, and then decrypts them', async () => {
    expect((await failureOf((await openFixture('attachments-only')).getUnlockedCopy())).code).to.equal(
      'locked',
    );
    const { catalog } = await read(
      await (await openFixture('attachments-only', USER_PASSWORD)).getUnlockedCopy(),
    );
    expect(textOf(follow(catalog, 'Names', 'EmbeddedFiles', 'Names', 1, 'EF', 'F'))).to.equal('attached');
  });

  it("has each page's metadata readable, where the catalog's was left clear", async () => {
    const document = await openFixture('unusual-streams', USER_PASSWORD);
    const highlighted = await open(await document.getHighlightedCopy([]), { password: USER_PASSWORD });
    for (const source of [document, highlighted]) {
      const copy = await read(await source.getUnlockedCopy());
      expect(copy.getPages().map(({ node }) => textOf(follow(node, 'Metadata')))).to.eql(
        [1, 2, 3].map((page) => `<?xpacket begin=""?>Page ${page}`),
      );
      expect(textOf(follow(copy.catalog, 'Metadata'))).to.include('From XMP');
    }
  });

  it('of a file with no encryption is the original', async () => {
    expect(await bytesIn(await (await openFixture('plain')).getUnlockedCopy())).to.eql(
      await bytesOf('plain'),
    );
  });

  it('of a repaired file has the objects that are shown, and not those that its broken table lists', async () => {
    const text = latin1(await bytesOf('mutool-r4'));
    const [first, second] = text.matchAll(/\d+ 0 obj\n<<\/Type\/Page\b[^]*?endobj\n/g);
    const row = (offset) => `${String(offset).padStart(10, '0')} 00000 n`;
    const broken = text.replace(row(first.index), row(second.index));
    const enlarged = second[0].replace('/Type/Page', '/Type/Page/UserUnit 2');
    const document = await open(fromLatin1(`${broken}${enlarged}%%EOF\n`), { password: OWNER_PASSWORD });
    const widthsOf = (source) =>
      Promise.all([1, 2].map(async (page) => (await source.getPageSize(page)).width));
    const [width, doubled] = await widthsOf(document);
    expect([document.damage, doubled]).to.eql(['repaired', 2 * width]);
    expect(await widthsOf(await open(await document.getUnlockedCopy()))).to.eql([width, doubled]);
  });

  it('is not made of a file that was cut short', async () => {
    const whole = await bytesOf('restricted');
    const document = await open(whole.slice(0, latin1(whole).lastIndexOf('endobj') + 6), {
      password: OWNER_PASSWORD,
    });
    expect((await failureOf(document.getUnlockedCopy())).code).to.equal('damaged-pdf');
  });
});
