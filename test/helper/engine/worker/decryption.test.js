import { expect } from 'chai';
import { isEncrypted } from '../../../../dist/standalone/helper.js';
import { SCHEMES, SPELLINGS } from '../../../fixtures/encrypted.js';
import { OWNER_PASSWORD, pageText, TITLE, USER_PASSWORD } from '../../../fixtures/target.js';
import { open, openFixture } from '../../../harness/documents.js';
import { bytesOf, edited, failureOf } from '../../../harness/files.js';
import { Pixels } from '../../../harness/pixels.js';

const pictureOf = async (document) => new Pixels(await document.renderPage(2, { width: 120 })).data.join();

describe('files that other programs encrypted', () => {
  let plainPicture;
  before(async () => (plainPicture = await pictureOf(await openFixture('plain'))));

  for (const [name, { is }] of Object.entries(SCHEMES)) {
    it(`${name} opens with either password, and equals the original`, async () => {
      const bytes = await bytesOf(name);
      const [revision, cipher, keyBits] = is;
      const encryptsMetadata = !name.includes('clear-metadata');
      expect(await isEncrypted(bytes)).to.equal(true);
      const expectToOpen = async (unlockedAs, password) => {
        const document = await open(bytes, { password: 'wrong', requestPassword: () => password });
        expect(document.encryption).to.eql({
          revision,
          cipher,
          keyBits,
          encryptsMetadata,
          unlockedAs,
          attachmentsOnly: false,
        });
        expect(await document.getText(3)).to.equal(pageText(3));
        expect(await document.getMetadata()).to.include({ title: TITLE, subject: 'From XMP' });
        expect((await pictureOf(document)) === plainPicture, 'the pixels are the same').to.equal(true);
      };
      await Promise.all([expectToOpen('user', USER_PASSWORD), expectToOpen('owner', OWNER_PASSWORD)]);
    });
  }
});

describe('passwords', () => {
  // The security handler's unit tests have every spelling.
  it('reach the worker as they were typed', async () => {
    for (const name of ['kept-spaces', 'low-bytes'])
      expect(await (await openFixture(`password-${name}`, SPELLINGS[name].typed)).getText(1)).to.equal(
        pageText(1),
      );
  });

  it('refuses near misses, and says when to ask again', async () => {
    const guesses = ['Open Sesame', 'opensesame', 'open sesam', ' ', null];
    const requests = [];
    const requestPassword = ({ wasIncorrect }) => guesses[requests.push(wasIncorrect) - 1];
    const error = await failureOf(open(await bytesOf('qpdf-r6'), { requestPassword }));
    expect(error).to.include({ code: 'locked', message: 'The password is incorrect.' });
    expect(requests).to.eql([false, true, true, true, true]);
  });

  it('says when one is needed', async () => {
    expect(await failureOf(openFixture('qpdf-r3'))).to.include({
      code: 'locked',
      message: 'This document needs a password.',
    });
  });

  for (const name of ['plain', 'no-user-password', 'attachments-only']) {
    it(`opens ${name} with no password, or a needless one`, async () => {
      for (const password of [undefined, 'needless']) {
        expect(await (await openFixture(name, password)).getText(1)).to.equal(pageText(1));
      }
    });
  }

  it('reports attachment-only encryption', async () => {
    const { encryption } = await openFixture('attachments-only');
    expect(encryption).to.include({ attachmentsOnly: true, cipher: 'AES-128', unlockedAs: null });
  });

  for (const [name, user] of Object.entries({ restricted: USER_PASSWORD, 'no-user-password': '' })) {
    it(`lifts the restrictions of ${name} for the owner alone`, async () => {
      expect((await openFixture(name, user)).permissions).to.include({
        print: false,
        copy: false,
        modify: false,
      });
      expect(Object.values((await openFixture(name, OWNER_PASSWORD)).permissions)).not.to.include(false);
    });
  }

  it('names encryption that no password opens', async () => {
    const error = await failureOf(open(await edited('qpdf-r6', '/Standard', '/PubSec')));
    expect(error.code).to.equal('unsupported-encryption');
    expect(error.message).to.include('certificate');
  });
});

describe('an attachment with a cipher of its own', () => {
  it('is decrypted though it does not state its type', async () => {
    const document = await openFixture('unusual-streams', USER_PASSWORD);
    const [{ id }] = await document.getAttachments();
    expect(await (await document.getAttachment(id)).text()).to.equal('attached');
  });
});
