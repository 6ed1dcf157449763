import type { Bytes } from '../../decrypt/base/bytes.js';
import { toSecurePdfError } from '../base/secure-pdf-error.js';
import { dispositionName } from './content-disposition.js';
import { decodeUnicode } from '../base/decode-text.js';
import { failure } from './download-failure.js';
import type { PartialFile } from './partial-file.js';
import { allocate, readStream } from './read-stream.js';
import { hasPdfHeader } from './sniff/pdf-structure.js';
import type { SourceOptions } from './source.js';

const REDIRECTED = 'the server sent this page elsewhere, probably to sign in. Sign in, then try again';

/** A smaller file arrives sooner than a few round trips would fetch the parts of it. */
const MIN_LENGTH_FOR_RANGES = 2 ** 21;

export async function readResponse(
  response: Response,
  options: SourceOptions,
  request?: Request,
): Promise<Bytes> {
  if (!response.ok) {
    response.body?.cancel().catch(() => undefined);
    throw failure(response.type === 'opaqueredirect' ? REDIRECTED : describeStatus(response.status));
  }
  options.onType?.(response.headers.get('content-type') ?? '');
  options.onName?.(dispositionName(response.headers.get('content-disposition') ?? ''));
  if (!response.body) return new Uint8Array(0);
  // The length of a compressed body says nothing about the bytes that come out of it.
  const length = response.headers.has('content-encoding')
    ? 0
    : Number(response.headers.get('content-length'));
  const { body } = response;
  const { onPartial, onProgress } = options;
  let partial: PartialFile | undefined;
  let loaded = 0;
  const read = async () => {
    const buffer = length > 0 ? allocate(length, options) : null;
    const whole = readStream(body, buffer, {
      ...options,
      onProgress(progress) {
        loaded = progress.loaded;
        partial?.advance(loaded);
        onProgress?.(progress);
      },
    }).catch((cause: unknown) => {
      options.signal?.throwIfAborted();
      throw toSecurePdfError(cause, 'network', 'The connection was lost before the whole document arrived.');
    });
    if (
      onPartial &&
      request?.method === 'GET' &&
      buffer &&
      length >= MIN_LENGTH_FOR_RANGES &&
      offersRanges(response)
    ) {
      import('./partial-file.js')
        .then(async ({ PartialFile }) => {
          partial = new PartialFile(buffer, whole, request, response);
          partial.advance(loaded);
          if (await partial.fetchEnds()) onPartial(partial);
        })
        // The download goes on without ranges.
        .catch(() => undefined);
    }
    return whole;
  };
  // A source that is far too large is refused before any of it is read.
  const bytes = await read().finally(() => body.locked || void body.cancel().catch(() => undefined));
  if (response.redirected && isWebPage(bytes)) throw failure(REDIRECTED);
  return bytes;
}

/**
 * Parts can be joined only under a strong validator (RFC 9110, 15.3.7.3). A date is not enough: a server that encrypts
 * anew for each request gives other bytes under the same `Last-Modified`.
 */
function offersRanges({ headers, redirected }: Response): boolean {
  return (
    !redirected && headers.get('accept-ranges') === 'bytes' && /^(?!W\/)./i.test(headers.get('etag') ?? '')
  );
}

function describeStatus(status: number): string {
  if (status === 0) return 'the server does not allow this page to read it';
  const answer = `the server answered with status ${status}`;
  if (status === 401) return `${answer}. Sign in, then try again`;
  if (status === 403) return `${answer}, so this account may not see it`;
  if (status === 404 || status === 410) return `${answer}, so it is not there`;
  return status === 429 || status >= 500 ? `${answer}. Try again in a moment` : answer;
}

function isWebPage(bytes: Uint8Array): boolean {
  return !hasPdfHeader(bytes) && decodeUnicode(bytes.subarray(0, 1024)).trim().startsWith('<');
}

/**
 * A redirect to a sign-in page on another origin fails just as a dead server does, so this sends a request that has
 * failed again, without following redirects. Resolves to the reason to give, if that was the cause.
 */
export async function findRedirect(request: Request): Promise<string | undefined> {
  if (request.method !== 'GET' || request.redirect !== 'follow') return undefined;
  try {
    const { type, body } = await fetch(request, { redirect: 'manual' });
    await body?.cancel();
    return type === 'opaqueredirect' ? REDIRECTED : undefined;
  } catch {
    return undefined;
  }
}
