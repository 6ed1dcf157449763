// A bank's server on an origin of its own, with each way that a download can go.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { handmade, line } from '../pdf/handmade.js';
import { NEW, OBJECTS, ref, signedPdf } from '../../fixtures/signed.js';
import { objectsOf, updated } from '../pdf/updates.js';

const PDF = readFileSync(new URL('../../fixtures/files/plain.pdf', import.meta.url));
/** Three pages, in a first colour, green and blue, which lie 2 MB apart. */
const large = (first) =>
  handmade(
    [first, '0 1 0', '0 0 1'].map(
      (color, index) => `${color} rg 0 0 200 200 re f 0 g ${line(`Page ${index + 1}`)}${' '.repeat(2e6)}`,
    ),
  );
const LARGE = { current: large('1 0 0'), newer: large('1 1 0') };
/** The headers of servers that make the file anew for each request. */
const VALIDATORS = {
  changed: (isNewer) => ({ etag: isNewer ? '"2"' : '"1"' }),
  none: () => ({}),
  weak: () => ({ etag: 'W/"1"' }),
  date: () => ({ 'last-modified': 'Mon, 02 Nov 2026 08:00:00 GMT' }),
  hidden: (isNewer) => ({
    etag: isNewer ? '"2"' : '"1"',
    'access-control-expose-headers': 'accept-ranges, content-range',
  }),
};
const SIGNED = await signedPdf('bank');
/** With its form far from both ends. */
const LARGE_SIGNED = updated(SIGNED, {
  [OBJECTS.catalog]: [`/AcroForm ${ref('form')}`, `/AcroForm ${ref(NEW + 1)}`],
  [NEW]: `(${' '.repeat(3e6)})`,
  [NEW + 1]: objectsOf(SIGNED).get(OBJECTS.form),
  [NEW + 2]: `(${' '.repeat(2e6)})`,
});
const HALF = PDF.length >> 1;

export function mockServerPlugin() {
  const held = new Map();
  const counts = new Map();
  const sendHalf = (response, then) =>
    response.writeHead(200, { 'content-length': PDF.length }).write(PDF.subarray(0, HALF), then);
  const sendIf = (isAllowed, response) => (isAllowed ? response.end(PDF) : response.writeHead(401).end());
  const routes = {
    pdf: (response) => response.end(PDF),
    /** With the `Content-Disposition` that its address gives. */
    named: (response, _, id) =>
      response
        .setHeader('access-control-expose-headers', 'content-disposition')
        .setHeader('content-disposition', decodeURIComponent(id))
        .end(PDF),
    base64: (response) => response.end(PDF.toString('base64')),
    gzip: (response) => response.setHeader('content-encoding', 'gzip').end(gzipSync(PDF)),
    html: (response) => response.end('<!DOCTYPE html><h1>Sign in</h1>'),
    'needs-token': (response, { headers }) => sendIf(headers.authorization === 'Bearer token', response),
    'needs-cookie': (response, { headers }) => sendIf(headers.cookie?.includes('session=yes'), response),
    'needs-post': (response, { method }) => sendIf(method === 'POST', response),
    status: (response, _, id) => response.writeHead(Number(id)).end('No.'),
    redirect: (response, _, id) => response.writeHead(302, { location: `/${decodeURIComponent(id)}` }).end(),
    /** A sign-in page that other origins may not read. */
    private(response) {
      response.removeHeader('access-control-allow-origin');
      routes.html(response);
    },
    /** The PDF, which may be cached. `count` tells how often that address was asked for. */
    counted(response, _, id) {
      counts.set(id, (counts.get(id) ?? 0) + 1);
      response.setHeader('cache-control', 'max-age=3600').end(PDF);
    },
    count: (response, _, id) => response.end(String(counts.get(id) ?? 0)),
    'fails-once': (response, request, id) =>
      counts.has(id) ? response.end(PDF) : (counts.set(id, 1), routes.dropped(response)),
    /** Has no length and no end. */
    endless(response, _, id) {
      held.set(id, { response, closed: once(response, 'close') });
      const more = (error) => error || response.write(PDF, more);
      more();
    },
    dropped: (response) => sendHalf(response, () => response.destroy()),
    /** Sends half, and the rest after `release`. `closed` answers once its connection has gone. */
    held(response, _, id) {
      held.set(id, { response, closed: once(response, 'close'), rest: PDF.subarray(HALF) });
      sendHalf(response);
    },
    /** The same for a large file, of which it serves any range. With a case of `VALIDATORS`, the ranges are of a newer one. */
    ranges(response, { headers, url }, id) {
      const [, first, last] = /(\d+)-(\d+)/.exec(headers.range ?? '') ?? [];
      const validators = VALIDATORS[url.split('/')[3]];
      const isNewer = Boolean(first && validators);
      const file = url.endsWith('/signed') ? LARGE_SIGNED : isNewer ? LARGE.newer : LARGE.current;
      if (first) counts.set(id, (counts.get(id) ?? 0) + 1);
      response.setHeader('access-control-expose-headers', 'accept-ranges, content-range, etag');
      response.setHeader('accept-ranges', 'bytes');
      for (const header of Object.entries(validators?.(isNewer) ?? { etag: '"1"' }))
        response.setHeader(...header);
      if (first)
        return response
          .writeHead(206, { 'content-range': `bytes ${first}-${last}/${file.length}` })
          .end(file.subarray(first, +last + 1));
      const sent = validators ? 4096 : 5e5;
      held.set(id, { response, rest: file.subarray(sent) });
      response.writeHead(200, { 'content-length': file.length }).write(file.subarray(0, sent));
    },
    drop(response, _, id) {
      held.get(id).response.destroy();
      response.end();
    },
    release(response, _, id) {
      held.get(id).response.end(held.get(id).rest);
      response.end();
    },
    closed: (response, _, id) => held.get(id).closed.then(() => response.end()),
  };
  const server = createServer((request, response) => {
    const [, route, id] = request.url.split('/');
    response.setHeader('access-control-allow-origin', request.headers.origin ?? '*');
    response.setHeader('access-control-allow-credentials', 'true');
    response.setHeader('access-control-allow-headers', 'authorization');
    if (request.method === 'OPTIONS') response.end();
    else if (Object.hasOwn(routes, route)) routes[route](response, request, id);
    else response.writeHead(404).end();
  });
  return {
    name: 'mock-server',
    serverStart: () => once(server.listen(0, 'localhost'), 'listening'),
    serverStop() {
      server.closeAllConnections();
      server.close();
    },
    executeCommand: ({ command }) =>
      command === 'mock-origin' ? `http://localhost:${server.address().port}` : undefined,
  };
}
