import {
  readEncryptionDictionary,
  type DictionaryLookup,
} from '../../../../decrypt/dictionary/encryption-dictionary.js';
import { DecryptError, SecurityHandler } from '../../../../decrypt/index.js';
import { hasWebCrypto } from '../../../../decrypt/keys/password-hash.js';
import type { Protection } from '../../protocol/messages.js';
import { cipherTransform } from './cipher-transform.js';
import { prefetchWhileLocked } from '../prefetch/prefetch-while-locked.js';
import { answerInOrder, mainThread } from '../core/main-thread.js';
import { openFiles } from '../core/open-files.js';
import { readName } from '../core/pdf-objects.js';
import { seam, type CipherTransform, type Dict } from '../core/seam.js';

/** Thrown to stop pdf.js's synchronous parser. Parsing starts again once the key is known. */
class KeyNeeded extends Error {
  constructor(readonly handler: SecurityHandler) {
    super('The file key is not derived yet.');
  }
}

/** Makes our security handler the only one in pdf.js. Passwords go straight to it, and pdf.js never sees one. */
export function installDecryption(): void {
  // A worker serves one file, which pdf.js parses again if it is damaged, or to show an earlier version.
  let unlocked: SecurityHandler | undefined;

  seam.CipherTransformFactory = class {
    readonly filterName = 'Standard';
    readonly encryptMetadata: boolean;
    readonly #handler: SecurityHandler;

    constructor(dictionary: Dict, fileId: unknown) {
      if (!unlocked)
        throw new KeyNeeded(
          new SecurityHandler(readEncryptionDictionary(dictionaryReader(dictionary)), toBytes(fileId)),
        );
      this.#handler = unlocked;
      this.encryptMetadata = unlocked.encryption.encryptsMetadata;
    }

    createCipherTransform(number: number, generation: number): CipherTransform {
      return cipherTransform(this.#handler, { number, generation });
    }
  };

  const { parse } = seam.PDFDocument.prototype;
  seam.PDFDocument.prototype.parse = async function (recoveryMode) {
    try {
      parse.call(this, recoveryMode);
    } catch (error) {
      if (error instanceof DecryptError)
        mainThread.send({ kind: 'failure', code: error.code, message: error.message });
      if (!(error instanceof KeyNeeded)) throw error;
      await waitForKey(
        error.handler,
        (hasPassword) => void prefetchWhileLocked(this, error.handler, hasPassword),
      );
      unlocked = error.handler;

      parse.call(this, recoveryMode);
    }
    const handler = this.xref.encrypt && unlocked;
    openFiles.set(this.pdfManager.docId, { document: this, handler, isRepaired: recoveryMode });
  };
}

/**
 * Tries the empty password, then each one that the main thread sends. It keeps listening after that, because the
 * owner password lifts restrictions.
 */
function waitForKey(handler: SecurityHandler, onWait: (hasPassword: () => boolean) => void): Promise<void> {
  return new Promise((resolve) => {
    let isPasswordGiven = false;
    let attempts = Promise.resolve();
    const attempt = (password: string, kind: 'protection' | 'unlock-result') => {
      attempts = attempts
        .then(async () => {
          await handler.unlock(password);
          const protection = describe(handler);
          mainThread.send({ kind, protection });
          if (!protection.isLocked) resolve();
          else if (kind === 'protection') onWait(() => isPasswordGiven);
        })
        .catch(() =>
          mainThread.send({
            kind: 'failure',
            code: 'damaged-pdf',
            message: 'The password could not be checked.',
          }),
        );
    };
    attempt('', 'protection');
    mainThread.on('unlock', ({ password }) => {
      isPasswordGiven = true;
      attempt(password, 'unlock-result');
    });
    answerInOrder('test-password', async ({ text }) => {
      // Without WebCrypto, this hash is so slow that a test would hold up the password that is submitted after it.
      const isQuick = handler.encryption.revision < 6 || hasWebCrypto();
      const isPassword = isQuick && (await handler.accepts(text).catch(() => false));
      mainThread.send({ kind: 'password-tested', isPassword });
    });
  });
}

function describe({ encryption, permissions }: SecurityHandler): Protection {
  return { isLocked: !encryption.unlockedAs && !encryption.attachmentsOnly, encryption, permissions };
}

/** Gives the decryptor the encryption dictionary, which is never encrypted itself. */
function dictionaryReader(dict: Dict): DictionaryLookup {
  dict.suppressEncryption = true;
  return {
    keys: () => [...dict.getKeys()],
    get(key) {
      const value = dict.get(key);
      return value instanceof seam.Dict
        ? dictionaryReader(value)
        : (readName(dict, key) ?? toBytes(value) ?? value);
    },
  };
}

function toBytes(value: unknown): Uint8Array | undefined {
  return typeof value === 'string' ? seam.stringToBytes(value) : undefined;
}
