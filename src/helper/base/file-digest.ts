import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { timeSlicer } from './time-slicing.js';

const STEP = 1 << 18;

/** A file's SHA-256 in hexadecimal. It identifies the file, whatever source it came from. */
export async function digestOf(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isSecureContext) return bytesToHex(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)));
  const [hash, pause] = [sha256.create(), timeSlicer()];
  for (let at = 0; at < bytes.length; at += STEP, await pause()) hash.update(bytes.subarray(at, at + STEP));
  return bytesToHex(hash.digest());
}
