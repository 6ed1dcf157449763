import type { Bytes } from '../../decrypt/bytes.js';
import { SecurePdfError } from '../secure-pdf-error.js';
import { readStream } from './read-stream.js';
import type { SourceOptions } from './source.js';

export async function download(target: URL | Request, options: SourceOptions): Promise<Bytes> {
  let response: Response;
  try {
    response = await send(target, options);
  } catch (cause) {
    options.signal?.throwIfAborted();
    throw new SecurePdfError(
      'network',
      'The document could not be downloaded: the server could not be reached, or does not allow this page to read it.',
      { cause },
    );
  }
  return readResponse(response, options);
}

export async function readResponse(response: Response, options: SourceOptions): Promise<Bytes> {
  if (!response.ok) {
    const answer = response.status
      ? `answered with status ${response.status}`
      : 'does not allow this page to read it';
    throw new SecurePdfError('network', `The document could not be downloaded: the server ${answer}.`);
  }
  if (!response.body) return new Uint8Array(0);
  // The length of a compressed body says nothing about the bytes that come out of it.
  const length = response.headers.has('content-encoding')
    ? 0
    : Number(response.headers.get('content-length'));
  try {
    return await readStream(response.body, length > 0 ? length : null, options);
  } catch (cause) {
    options.signal?.throwIfAborted();
    throw new SecurePdfError('network', 'The connection was lost before the whole document arrived.', {
      cause,
    });
  }
}

function send(target: URL | Request, { headers, withCredentials, signal }: SourceOptions): Promise<Response> {
  // A clone leaves the caller's request, and its body, fit to be sent again.
  const request = 'clone' in target ? target.clone() : new Request(target);
  new Headers(headers).forEach((value, name) => request.headers.set(name, value));
  return fetch(request, {
    credentials: withCredentials ? 'include' : request.credentials,
    // Any override would otherwise reset these two.
    referrer: request.referrer,
    referrerPolicy: request.referrerPolicy,
    ...(signal && { signal }),
  });
}
