// Runs in the browser: checks one file's signatures as a host would, and makes its copies.
import { openDocument } from '/secure-pdf/helper.js';
import { toBase64 } from '../base64.js';

const HIGHLIGHT = { page: 1, rects: [{ x: 5, y: 5, width: 40, height: 20 }], color: '#ff0000', opacity: 1 };

export async function checkFile({ base64, password, trustedRoots }) {
  const signaturesOf = async (source) => {
    const document = await openDocument(source, { password, trustedRoots });
    return document.getSignatures().finally(() => document.close());
  };
  const document = await openDocument(base64, { password, trustedRoots });
  try {
    const start = performance.now();
    const signatures = await document.getSignatures();
    const milliseconds = performance.now() - start;
    const highlighted = await document
      .getHighlightedCopy([HIGHLIGHT], { ignorePermissions: true })
      .catch((error) => (error.code === 'not-permitted' ? undefined : Promise.reject(error)));
    const unlocked = document.encryption && (await document.getUnlockedCopy({ ignorePermissions: true }));
    return {
      signatures,
      milliseconds,
      highlighted: highlighted && {
        base64: await toBase64(highlighted),
        signatures: await signaturesOf(highlighted),
      },
      unlocked: unlocked && (await toBase64(unlocked)),
    };
  } finally {
    document.close();
  }
}
