// Serves the contenders and the documents gzipped, as a site would, over a line that can be made slow.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';

const TYPES = {
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.html': 'text/html',
  '.wasm': 'application/wasm',
};
const PACKET_BYTES = 4096;

/** `folders` maps URL prefixes to folders; the first that matches is used. */
export async function startServer(folders) {
  const cache = new Map();
  /** When the line, which all responses share, is next free. */
  let freeAt = 0;
  const state = {
    /** Files that are made up on the spot, by path. */
    madeUp: new Map(),
    /** `{ bitsASecond, latencyMs }` */
    line: undefined,
    /** The gzipped size of each response, by path. */
    sent: new Map(),
  };

  const read = (path) => {
    const encode = (body) => (path.endsWith('.pdf') ? body : gzipSync(body));
    if (state.madeUp.has(path)) return encode(state.madeUp.get(path));
    const prefix = Object.keys(folders).find((each) => path.startsWith(each));
    const file = join(folders[prefix], path.slice(prefix.length));
    if (!cache.has(file) && existsSync(file)) cache.set(file, encode(readFileSync(file)));
    return cache.get(file);
  };

  async function trickle(response, body, { bitsASecond, latencyMs }) {
    await sleep(latencyMs);
    for (let at = 0; at < body.length && !response.destroyed; at += PACKET_BYTES) {
      const packet = body.subarray(at, at + PACKET_BYTES);
      // Timers run late, and the line must not stand idle for that.
      freeAt = Math.max(freeAt, performance.now() - 3) + (8000 * packet.length) / bitsASecond;
      await sleep(freeAt - performance.now());
      response.write(packet);
    }
    response.end();
  }

  const server = createServer((request, response) => {
    const path = new URL(request.url, 'http://host').pathname;
    let body = read(path);
    if (!body) return response.writeHead(404).end();
    const headers = { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' };
    const [, first, last] = /(\d+)-(\d+)/.exec(request.headers.range ?? '') ?? [];
    if (!path.endsWith('.pdf')) headers['content-encoding'] = 'gzip';
    else if (request.url.endsWith('?ranges'))
      Object.assign(headers, { 'accept-ranges': 'bytes', etag: '"1"' });
    if (first) {
      headers['content-range'] = `bytes ${first}-${last}/${body.length}`;
      body = body.subarray(Number(first), Number(last) + 1);
    }
    state.sent.set(path, body.length);
    response.writeHead(first ? 206 : 200, { ...headers, 'content-length': body.length });
    return state.line ? trickle(response, body, state.line) : response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(state, {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  });
}
