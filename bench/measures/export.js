import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { OURS, row } from '../lab.js';
import { withPeakMemory } from '../peak-memory.js';
import { growth } from './memory.js';

const squeeze = (line) => line.replace(/\s+/g, ' ').trim();

/** The lines that start with a date, as Poppler reads them. */
function printedRows(path) {
  const text = execFileSync('pdftotext', ['-layout', '-upw', '4821', path, '-'], { maxBuffer: 1e8 });
  return String(text)
    .split('\n')
    .map(squeeze)
    .filter((line) => /^\d{4}-\d\d-\d\d /.test(line));
}

/** Fails unless the file is one row of headings, and then each row that `pdftotext` finds, in order. */
function requireEveryRow(csv, path) {
  const [, ...rows] = csv
    .trimEnd()
    .split('\r\n')
    .map((line) => squeeze(line.replace(/","|"/g, ' ')));
  const printed = printedRows(path);
  const wrong = rows.findIndex((row, index) => row !== printed[index]);
  if (wrong >= 0) throw new Error(`Row ${wrong + 1} is "${rows[wrong]}", and not "${printed[wrong]}".`);
  if (rows.length !== printed.length)
    throw new Error(`${rows.length} of ${printed.length} rows were exported.`);
}

const exportOf = (name) => (lab) =>
  withPeakMemory(lab, async (page, peak) => {
    await lab.call(page, 'load', { contender: OURS, name });
    const figures = { time: await lab.call(page, 'exportTables'), peak: peak() };
    requireEveryRow(await lab.call(page, 'exportedText'), join(lab.documents, `${name}.pdf`));
    return figures;
  });

export const EXPORT = {
  async 'export memory'(lab) {
    const [peak] = await lab.interleave(
      ['statement-2000.aes256'],
      async (name) => (await exportOf(name)(lab)).peak,
    );
    return row('Peak memory, exporting `statement-2000`', '', peak, 'MB', 300, 300);
  },
  export: growth(
    'exporting 200 → 2,000 pages',
    ['statement-200.aes256', 'statement-2000.aes256'].map(exportOf),
  ),
};
