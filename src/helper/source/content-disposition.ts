import { toBytes } from '../../decrypt/base/bytes.js';
import { decodeText } from '../base/decode-text.js';

const PARAMETER = /([\w*-]+)\s*=\s*(?:"((?:\\.|[^"])*)"?|([^;]*))/g;

/** The file name in a `Content-Disposition` header (RFC 6266), or empty. It is not yet safe to save under. */
export function dispositionName(header: string): string {
  const values = new Map<string | undefined, string>();
  for (const [, name, quoted, token = ''] of header.matchAll(PARAMETER))
    values.set(name?.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? token.trim());
  const [, charset = 'utf-8', extended] =
    /^(?:([^']+)'[^']*')?(.*)/.exec(values.get('filename*') ?? '') ?? [];
  // Browsers also take UTF-8 in a plain `filename`, raw or percent-encoded, since many servers send that.
  const plain = decodeText(toBytes(values.get('filename') ?? '')).replace(
    /(?:%[\da-f]{2})+/gi,
    (escapes) => percentDecode(escapes, 'utf-8') || escapes,
  );
  return (percentDecode(extended ?? '', charset) || plain).replace(/.*[\\/]/, '');
}

/** Empty if the charset is unknown, or the bytes are not valid in it. */
function percentDecode(value: string, charset: string): string {
  const bytes = value.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  try {
    return new TextDecoder(charset, { fatal: true }).decode(toBytes(bytes));
  } catch {
    return '';
  }
}
