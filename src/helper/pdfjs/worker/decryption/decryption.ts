import {
  readEncryptionDictionary,
  type DictionaryReader,
} from '../../../../decrypt/encryption-dictionary.js';
import { DecryptError, SecurityHandler } from '../../../../decrypt/index.js';
import type { Protection } from '../../protocol.js';
import { cipherTransform } from './cipher-transform.js';
import { serveCopies } from '../copy/copy-requests.js';
import { useTheWait } from '../prefetch/prefetch-while-locked.js';
import { page } from '../core/page-channel.js';
import { readName } from '../core/pdf-objects.js';
import { seam, type CipherTransform, type Dict, type PdfDocument } from '../core/seam.js';

/** Stops pdf.js's parser, which cannot wait, until the key is there. */
class KeyNeeded extends Error {
  constructor(readonly handler: SecurityHandler) {
    super('The file key is not derived yet.');
  }
}

/** Makes our security handler the only one in pdf.js. Passwords go straight to it, and pdf.js never sees one. */
export function installDecryption(): void {
  // A worker serves one file, which pdf.js parses a second time if it is damaged.
  let unlocked: SecurityHandler | undefined;
  const documents = new Map<string, PdfDocument>();
  serveCopies(documents, () => unlocked);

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
    documents.set(this.pdfManager.docId, this);
    try {
      parse.call(this, recoveryMode);
    } catch (error) {
      if (error instanceof DecryptError)
        page.send({ kind: 'failure', code: error.code, message: error.message });
      if (!(error instanceof KeyNeeded)) throw error;
      await waitForKey(error.handler, (isOver) => void useTheWait(this, error.handler, isOver));
      unlocked = error.handler;

      parse.call(this, recoveryMode);
    }
  };
}

/** Tries the empty password, then each that the page sends. Later ones still count, as the owner's lifts restrictions. */
function waitForKey(handler: SecurityHandler, onWait: (isOver: () => boolean) => void): Promise<void> {
  return new Promise((resolve) => {
    let hasPassword = false;
    let attempts = Promise.resolve();
    const attempt = (password: string, kind: 'protection' | 'unlock-result') => {
      attempts = attempts
        .then(async () => {
          await handler.unlock(password);
          const protection = describe(handler);
          page.send({ kind, protection });
          if (!protection.isLocked) resolve();
          else if (kind === 'protection') onWait(() => hasPassword);
        })
        .catch(() =>
          page.send({ kind: 'failure', code: 'damaged-pdf', message: 'The password could not be checked.' }),
        );
    };
    attempt('', 'protection');
    page.on('unlock', ({ password }) => {
      hasPassword = true;
      attempt(password, 'unlock-result');
    });
  });
}

function describe({ encryption, permissions }: SecurityHandler): Protection {
  return { isLocked: !encryption.unlockedAs && !encryption.attachmentsOnly, encryption, permissions };
}

/** Gives the decryptor the encryption dictionary, which is never encrypted itself. */
function dictionaryReader(dict: Dict): DictionaryReader {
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
