import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

/**
 * Serves folders under URL prefixes that end in a slash; the first that matches is used.
 * `intercept(request, response)` sees each request first, and may add headers or answer it.
 * Resolves to the server's origin and a way to stop it.
 */
export async function serveFolders(folders, { port = 0, host = '127.0.0.1', intercept } = {}) {
  const mounts = Object.entries(folders).map(([prefix, folder]) => ({
    prefix,
    serve: sirv(folder, { dev: true }),
  }));
  const server = createServer((request, response) => {
    intercept?.(request, response);
    if (response.writableEnded) return;
    const mount = mounts.find(({ prefix }) => request.url.startsWith(prefix));
    if (!mount) return response.writeHead(404).end();
    request.url = request.url.slice(mount.prefix.length - 1);
    mount.serve(request, response);
  });
  await once(server.listen(port, host), 'listening');
  return {
    origin: `http://${host}:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
