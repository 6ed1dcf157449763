// An X display whose pixels can be read at any moment, which gives a screencast of any browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { requireProgram } from '../test/harness/node/programs.js';

/** In CSS pixels: a phone's screen, and room for a desktop browser's own bars and least width. */
const WINDOW = { x: 0, y: 0, width: 520, height: 1000 };

export async function openScreen(pixelRatio) {
  const [width, height] = [WINDOW.width * pixelRatio, WINDOW.height * pixelRatio];
  const folder = mkdtempSync(join(tmpdir(), 'secure-pdf-'));
  const args = [
    '-displayfd',
    '1',
    '-nocursor',
    '-nolisten',
    'tcp',
    '-fbdir',
    folder,
    '-screen',
    '0',
    `${width}x${height}x24`,
  ];
  const server = spawn(requireProgram(['Xvfb'], 'xvfb'), args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(server.stdout, 'data');
  const file = openSync(join(folder, 'Xvfb_screen0'));
  const read = (length, position) => {
    const bytes = Buffer.allocUnsafe(length);
    readSync(file, bytes, 0, length, position);
    return bytes;
  };
  // The XWD format: a header, 12 bytes for each colour, and the pixels.
  const header = read(100, 0);
  const pixelsAt = header.readUInt32BE(0) + 12 * header.readUInt32BE(76);
  const stride = header.readUInt32BE(48);
  return {
    display: `:${Number(String(number))}`,
    pixelRatio,
    window: WINDOW,
    height,
    stride,
    /** Blue, green, red and a spare byte for each pixel. */
    readRows: (first, count) => read(count * stride, pixelsAt + first * stride),
    async close() {
      closeSync(file);
      server.kill();
      await once(server, 'exit');
      rmSync(folder, { recursive: true });
    },
  };
}
