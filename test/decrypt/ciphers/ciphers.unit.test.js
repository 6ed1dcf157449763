import { describe, it } from 'node:test';
import { expect } from 'chai';
import { decryptAes, decryptAesBlocks, decryptAesNatively } from '../../../src/decrypt/ciphers/aes.ts';
import { rc4 } from '../../../src/decrypt/ciphers/rc4.ts';

const bytes = (hex) => Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));

describe('RC4, against the key streams of RFC 6229', () => {
  const VECTORS = [
    ['0102030405', 0, 'b2396305f03dc027ccc3524a0a1118a8'],
    ['0102030405', 4096, 'ff25b58995996707e51fbdf08b34d875'],
    ['01020304050607', 0, '293f02d47f37c9b633f2af5285feb46b'],
    ['0102030405060708', 0, '97ab8a1bf0afb96132f2f67258da15a8'],
    ['0102030405060708090a', 0, 'ede3b04643e586cc907dc21851709902'],
    ['0102030405060708090a0b0c0d0e0f10', 0, '9ac7cc9a609d1ef7b2932899cde41b97'],
  ];
  for (const [key, offset, stream] of VECTORS) {
    it(`a key of ${key.length * 4} bits, at offset ${offset}`, () => {
      expect(rc4(bytes(key), new Uint8Array(offset + 16)).slice(offset)).to.eql(bytes(stream));
    });
  }
});

describe('AES-CBC, against NIST SP 800-38A, F.2', () => {
  const IV = '000102030405060708090a0b0c0d0e0f';
  const PLAIN = bytes('6bc1bee22e409f96e93d7e117393172aae2d8a571e03ac9c9eb76fac45af8e51');
  const VECTORS = [
    ['2b7e151628aed2a6abf7158809cf4f3c', '7649abac8119b246cee98e9b12e9197d5086cb9b507219ee95db113a917678b2'],
    [
      '603deb1015ca71be2b73aef0857d77811f352c073b6108d72d9810a30914dff4',
      'f58c4c04d6e5f1ba779eabfb5f7bfbd69cfc4e967edb808d679f777bc6702c7d',
    ],
  ];
  for (const [key, cipher] of VECTORS) {
    it(`a key of ${key.length * 4} bits`, () => {
      expect(decryptAesBlocks(bytes(key), bytes(cipher), bytes(IV))).to.eql(PLAIN);
    });
  }

  for (const decrypt of [decryptAes, decryptAesNatively]) {
    describe(decrypt.name, () => {
      const [[key, cipher]] = VECTORS;

      it('removes padding of every length, and ignores a line end after it', async () => {
        const imported = await crypto.subtle.importKey('raw', bytes(key), 'AES-CBC', false, ['encrypt']);
        for (let length = 0; length <= 32; length++) {
          const plain = PLAIN.slice(0, length);
          const sealed = new Uint8Array(
            await crypto.subtle.encrypt({ name: 'AES-CBC', iv: bytes(IV) }, imported, plain),
          );
          expect(await decrypt(bytes(key), Uint8Array.of(...bytes(IV), ...sealed))).to.eql(plain);
          expect(await decrypt(bytes(key), Uint8Array.of(...bytes(IV), ...sealed, 13, 10))).to.eql(plain);
        }
      });

      it('keeps all of a stream that was never padded', async () => {
        expect(await decrypt(bytes(key), bytes(IV + cipher))).to.eql(PLAIN);
      });

      it('takes a bare or missing initialisation vector for an empty string', async () => {
        for (const data of ['', IV]) expect(await decrypt(bytes(key), bytes(data))).to.have.length(0);
      });
    });
  }
});
