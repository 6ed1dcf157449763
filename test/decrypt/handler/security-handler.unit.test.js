import { describe, it } from 'node:test';
import { inflateSync } from 'node:zlib';
import { expect } from 'chai';
import { DecryptError, SecurityHandler } from '../../../src/decrypt/index.ts';
import { SPELLINGS } from '../../fixtures/encrypted.js';
import { OWNER_PASSWORD, pageText, USER_PASSWORD } from '../../fixtures/target.js';
import { bytesOf, fromLatin1, latin1 } from '../../harness/files.js';

/** qpdf writes the dictionary in the clear, with its strings in hexadecimal. */
async function encryptionOf(fixture) {
  const file = latin1(await bytesOf(fixture));
  const text = /.*\/Filter \/Standard.*/.exec(file)[0];
  const hex = (digits) => digits && Uint8Array.from(digits.match(/../g), (pair) => parseInt(pair, 16));
  const dictionary = {
    Filter: 'Standard',
    StmF: 'StdCF',
    StrF: 'StdCF',
    CF: { StdCF: { CFM: /CFM \/(\w+)/.exec(text)?.[1] } },
  };
  for (const key of ['V', 'R', 'P']) dictionary[key] = Number(new RegExp(`/${key} (-?\\d+)`).exec(text)[1]);
  for (const key of ['O', 'U', 'OE', 'UE', 'Perms'])
    dictionary[key] = hex(new RegExp(`/${key} <(\\w+)>`).exec(text)?.[1]);
  return { dictionary, id: hex(/\/ID \[<(\w+)>/.exec(file)[1]) };
}

async function handlerFor(fixture, changes) {
  const { dictionary, id } = await encryptionOf(fixture);
  return new SecurityHandler({ ...dictionary, ...changes }, id);
}

/** The strings that a fixture's pages show, from its decrypted content streams. */
async function shownText(fixture, handler) {
  const file = latin1(await bytesOf(fixture));
  const contents = [
    ...file.matchAll(/(\d+) 0 obj\n<< \/Filter \/FlateDecode \/Length (\d+) >>\nstream\n/g),
  ].map(({ 0: head, 1: number, 2: length, index }) => {
    const data = fromLatin1(file.slice(index + head.length).slice(0, Number(length)));
    return latin1(inflateSync(handler.decryptStream(data, { number: Number(number), generation: 0 })));
  });
  return [...contents.join('').matchAll(/<(\w+)> Tj/g)].map(([, hex]) => latin1(Buffer.from(hex, 'hex')));
}

describe('SecurityHandler', () => {
  it('derives one key from either password, none without, and another for another file or purpose', async () => {
    const keyOf = async (fixture, password, purpose = 1) => {
      const handler = await handlerFor(fixture);
      await handler.unlock(password);
      return handler.deriveKey(Uint8Array.of(purpose))?.join();
    };
    const key = await keyOf('qpdf-r6', USER_PASSWORD);
    expect([await keyOf('qpdf-r6', OWNER_PASSWORD), await keyOf('qpdf-r6', 'wrong')]).to.eql([
      key,
      undefined,
    ]);
    expect([await keyOf('qpdf-r5', USER_PASSWORD), await keyOf('qpdf-r6', USER_PASSWORD, 2)]).not.to.include(
      key,
    );
  });

  for (const fixture of ['qpdf-r2', 'qpdf-r3', 'qpdf-r4-aes', 'qpdf-r5', 'qpdf-r6']) {
    it(`tells the passwords of ${fixture} apart`, async () => {
      const handler = await handlerFor(fixture);
      const roles = [];
      for (const password of ['', 'wrong', USER_PASSWORD, OWNER_PASSWORD])
        roles.push(await handler.unlock(password));
      expect(roles).to.eql([null, null, 'user', 'owner']);
    });
  }

  for (const [name, { typed }] of Object.entries(SPELLINGS)) {
    it(`finds the writer's spelling: ${name}`, async () => {
      const handler = await handlerFor(`password-${name}`);
      expect(await handler.unlock(typed)).to.equal('user');
      expect((await shownText(`password-${name}`, handler))[0]).to.equal(pageText(1));
    });
  }

  it('works without WebCrypto, as on a plain-http page', async () => {
    Object.defineProperty(crypto, 'subtle', { value: undefined, configurable: true });
    try {
      const handler = await handlerFor('qpdf-r6');
      expect(await handler.unlock('wrong')).to.equal(null);
      expect(await handler.unlock(USER_PASSWORD)).to.equal('user');
    } finally {
      delete crypto.subtle;
    }
  });

  it('keeps the owner’s access after a lesser or wrong password', async () => {
    const handler = await handlerFor('restricted');
    for (const password of [OWNER_PASSWORD, USER_PASSWORD, 'wrong']) await handler.unlock(password);
    expect(handler.encryption.unlockedAs).to.equal('owner');
    expect(handler.permissions.print).to.equal(true);
  });

  it('believes the sealed permissions over an edited /P', async () => {
    const handler = await handlerFor('restricted', { P: -4 });
    await handler.unlock(USER_PASSWORD);
    expect(handler.permissions).to.include({ print: false, copy: false });
  });

  for (const [name, Perms] of Object.entries({
    spoiled: new Uint8Array(16),
    'cut short': new Uint8Array(3),
    missing: undefined,
  })) {
    it(`allows the user nothing, and the owner all, where /Perms is ${name}`, async () => {
      const handler = await handlerFor('restricted', { P: -4, Perms });
      await handler.unlock(USER_PASSWORD);
      expect(Object.values(handler.permissions)).not.to.include(true);
      expect(handler.encryption.hasDamagedPermissions).to.equal(true);
      await handler.unlock(OWNER_PASSWORD);
      expect(Object.values(handler.permissions)).not.to.include(false);
    });
  }

  it('decrypts nothing while locked, except what is in the clear', async () => {
    const handler = await handlerFor('qpdf-r6', { EncryptMetadata: false });
    const [data, object] = [new Uint8Array(48), { number: 1, generation: 0 }];
    expect(() => handler.decryptString(data, object))
      .to.throw(DecryptError)
      .with.property('code', 'locked');
    for (const traits of [{ type: 'XRef' }, { type: 'Metadata' }, { cryptFilter: 'Identity' }]) {
      expect(handler.decryptStream(data, object, traits)).to.equal(data);
    }
  });

  const REFUSALS = [
    [{ Filter: 'Adobe.PubSec' }, 'unsupported-encryption', /certificate/],
    [{ R: 7 }, 'unsupported-encryption', /revision 7/],
    [{ CF: { StdCF: { CFM: 'AESV4' } } }, 'unsupported-encryption', /AESV4/],
    [{ U: new Uint8Array(3) }, 'damaged-pdf', /\/U/],
    [{ StmF: 'constructor' }, 'damaged-pdf', /\/CF/],
  ];
  for (const [changes, code, cause] of REFUSALS) {
    it(`refuses a dictionary whose ${Object.keys(changes)} it cannot use`, async () => {
      const { dictionary } = await encryptionOf('qpdf-r6');
      expect(() => new SecurityHandler({ ...dictionary, ...changes }))
        .to.throw(DecryptError, cause)
        .with.property('code', code);
    });
  }
});
