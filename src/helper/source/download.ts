import type { Bytes } from '../../decrypt/base/bytes.js';
import { importChunk } from '../base/assets/missing-assets.js';
import { failure } from './download-failure.js';
import type { SourceOptions } from './source.js';

export const importResponseReader = () => importChunk(import('./read-response.js'));

export async function download(target: URL | Request, options: SourceOptions): Promise<Bytes> {
  // It arrives while the server answers. If both fail, the download's error is the one to tell.
  const reader = importResponseReader();
  reader.catch(() => undefined);
  let request: Request | undefined;
  let response: Response;
  try {
    request = prepare(target, options);
    response = await fetch(request);
  } catch (cause) {
    const sent = request;
    const redirect =
      sent &&
      (await reader.then(
        ({ findRedirect }) => findRedirect(sent),
        () => undefined,
      ));
    options.signal?.throwIfAborted();
    if (!request) throw failure("the page's request, or one of its headers, is not valid");
    throw failure(
      redirect ?? 'the server could not be reached, or does not allow this page to read it',
      cause,
    );
  }
  return (await reader).readResponse(response, options, request);
}

function prepare(target: URL | Request, { headers, withCredentials, signal }: SourceOptions): Request {
  // A clone leaves the caller's request, and its body, usable again.
  const request = 'clone' in target ? target.clone() : new Request(target);
  const added = [...new Headers(headers)];
  for (const [name, value] of added) request.headers.set(name, value);
  return new Request(request, {
    credentials: withCredentials ? 'include' : request.credentials,
    // A browser would send the headers to the target of a redirect too.
    redirect: added.length > 0 ? 'manual' : request.redirect,
    // The browser's cache would store the document on disk.
    cache: request.cache === 'default' ? 'no-store' : request.cache,
    // Any override would otherwise reset these two.
    referrer: request.referrer,
    referrerPolicy: request.referrerPolicy,
    ...(signal && { signal }),
  });
}
