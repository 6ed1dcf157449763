// Holds our unlocked copy against the one that qpdf makes.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withDecryptedCopy } from './reference.js';

const run = (command, ...args) => spawnSync(command, args, { encoding: 'latin1', maxBuffer: 1 << 28 });

/** qpdf's exit statuses, from clean through warnings to errors. */
const CHECK_RESULTS = [0, 3, 2];
const faultLevel = (path) => CHECK_RESULTS.indexOf(run('qpdf', '--check', path).status);

const ASPECTS = {
  text: (path) => run('pdftotext', '-layout', path, '-').stdout,
  Info: (path) => run('pdfinfo', '-custom', '-rawdates', path).stdout,
  XMP: (path) => run('pdfinfo', '-meta', path).stdout,
  outline: (path) => run('mutool', 'show', path, 'outline').stdout,
  attachments(path) {
    const folder = `${path}.attachments`;
    mkdirSync(folder);
    run('pdfdetach', '-saveall', '-o', folder, path);
    return readdirSync(folder)
      .map((name) => `${name}: ${readFileSync(join(folder, name), 'base64')}`)
      .join('\n');
  },
};

/** Throws if they differ. Returns the aspects that the file has, or `undefined` if qpdf cannot decrypt it. */
export function checkCopy(path, entry, base64) {
  return withDecryptedCopy(path, entry, (theirs) => {
    const ours = `${theirs}.ours.pdf`;
    writeFileSync(ours, base64, 'base64');
    assert.match(run('qpdf', '--show-encryption', ours).stdout, /not encrypted/, 'the copy has no encryption');
    assert.ok(faultLevel(ours) <= faultLevel(theirs), "the copy passes qpdf --check as well as qpdf's does");
    return Object.keys(ASPECTS).filter((aspect) => {
      const wanted = ASPECTS[aspect](theirs);
      assert.ok(ASPECTS[aspect](ours) === wanted, `the copy has the same ${aspect} as qpdf's`);
      return wanted.trim() !== '';
    });
  });
}
