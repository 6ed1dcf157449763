import { onAbort } from '../base/cancellation.js';
import type { EngineWorker } from './engine-worker.js';

/** Adds the fonts that the worker has fetched to the page, until it ends. Given as bytes, they need no `font-src`. */
export function serveSubstituteFonts({ channel, ended }: EngineWorker): void {
  channel.on('add-font', ({ family, bytes, weight, style }) => {
    const face = new FontFace(family, bytes, { weight, style });
    document.fonts.add(face);
    onAbort(ended, () => document.fonts.delete(face));
    // A browser may be set to refuse web fonts, and then draws the same characters in its own.
    const reply = () => channel.send({ kind: 'font-added', family });
    face.loaded.then(reply, reply);
  });
}
