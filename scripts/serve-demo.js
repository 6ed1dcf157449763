// Serves the demo. PORT picks the port, and HOST=0.0.0.0 lets a phone on the same network in.
import { join } from 'node:path';
import { ROOT, STANDALONE } from './paths.js';
import { serveFolders } from './static-server.js';

const USUAL_PORT = 8080;
const { PORT, HOST } = process.env;

const serve = (port) =>
  serveFolders({ '/dist/standalone/': STANDALONE, '/': join(ROOT, 'demo') }, { port, host: HOST });
const { origin } = await serve(Number(PORT ?? USUAL_PORT)).catch((error) => {
  if (error.code !== 'EADDRINUSE' || PORT) throw error;
  return serve(0);
});
console.log(`The demo is at ${origin}/`);
