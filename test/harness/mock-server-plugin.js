// A bank's server on an origin of its own, with each way that a download can go.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';

const PDF = readFileSync(new URL('../fixtures/files/plain.pdf', import.meta.url));
const HALF = PDF.length >> 1;

export function mockServerPlugin() {
  const held = new Map();
  const counts = new Map();
  const sendHalf = (response, then) =>
    response.writeHead(200, { 'content-length': PDF.length }).write(PDF.subarray(0, HALF), then);
  const sendIf = (isAllowed, response) => (isAllowed ? response.end(PDF) : response.writeHead(401).end());
  const routes = {
    pdf: (response) => response.end(PDF),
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
      held.set(id, { response, closed: once(response, 'close') });
      sendHalf(response);
    },
    release(response, _, id) {
      held.get(id).response.end(PDF.subarray(HALF));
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
