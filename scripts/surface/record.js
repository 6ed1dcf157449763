// Adds the build's new public names to the record. It refuses a build that breaks the record.
import { readFileSync, writeFileSync } from 'node:fs';
import { findBreaks, formatSurface, parseSurface, readSurface, RECORD } from './surface.js';

const surface = await readSurface();
const breaks = findBreaks(parseSurface(readFileSync(RECORD, 'utf8')), surface);
if (breaks.length > 0) {
  console.error(
    ['Nothing is recorded, because programs that work today could break:', ...breaks].join('\n  '),
  );
  process.exit(1);
}
writeFileSync(RECORD, formatSurface(surface));
