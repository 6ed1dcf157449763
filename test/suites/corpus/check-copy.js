// Compares our unlocked copy with the one that qpdf makes.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder, withFiles } from '../../../scripts/scratch-folder.js';
import { run, withDecryptedCopy } from '../other-programs.js';
import { squeezed } from './compare.js';

/** qpdf's exit statuses, from clean through warnings to errors. */
const CHECK_RESULTS = [0, 3, 2];
const faultLevel = (path) => CHECK_RESULTS.indexOf(run('qpdf', '--check', path).status);

const ASPECTS = {
  text: (path) => run('pdftotext', '-layout', path, '-').stdout,
  Info: (path) => run('pdfinfo', '-custom', '-rawdates', path).stdout,
  XMP: (path) => run('pdfinfo', '-meta', path).stdout,
  outline: (path) => run('mutool', 'show', path, 'outline').stdout,
  attachments: (path) => attachmentSums(path).join('\n'),
};

/** The name and MD5 of each attached file. */
function attachmentSums(path) {
  return inScratchFolder((folder) => {
    run('pdfdetach', '-saveall', '-o', folder, path);
    const md5 = (name) =>
      createHash('md5')
        .update(readFileSync(join(folder, name)))
        .digest('hex');
    return readdirSync(folder).map((name) => `${name} ${md5(name)}`);
  });
}

/** How many attached files do not have the checksum that the PDF states for them. */
function garbledAttachments(path) {
  const stated =
    run('qpdf', '--list-attachments', '--verbose', path).stdout.match(/(?<=checksum: )\w{32}/g) ?? [];
  const found = attachmentSums(path).join();
  return stated.filter((sum) => !found.includes(sum)).length;
}

/** Throws if ours is worse. Returns the aspects that were compared, or `undefined` if qpdf cannot decrypt the file. */
export function checkCopy(path, entry, base64) {
  return withFiles([Buffer.from(base64, 'base64')], (ours) => {
    assert.match(
      run('qpdf', '--show-encryption', ours).stdout,
      /not encrypted/,
      'the copy has no encryption',
    );
    const compared = withDecryptedCopy(path, entry, (theirs) => compare(ours, theirs));
    if (!compared) checkAlone(ours, entry);
    return compared;
  });
}

function compare(ours, theirs) {
  const lead = faultLevel(theirs) - faultLevel(ours);
  assert.ok(lead >= 0, "the copy passes qpdf --check as well as qpdf's does");
  const wanted = Object.entries(ASPECTS).map(([aspect, read]) => [aspect, read(theirs)]);
  const differing = wanted
    .filter(([aspect, value]) => ASPECTS[aspect](ours) !== value)
    .map(([aspect]) => aspect);
  // qpdf has left something encrypted, as its own check or a checksum shows.
  if (differing.length > 0 && (lead > 0 || garbledAttachments(theirs) > 0)) return undefined;
  assert.deepEqual(differing, [], `the copy has the same ${differing.join(', ')} as qpdf's`);
  return wanted.filter(([, value]) => value.trim() !== '').map(([aspect]) => aspect);
}

function checkAlone(ours, { text }) {
  assert.equal(faultLevel(ours), 0, 'the copy passes qpdf --check');
  assert.equal(garbledAttachments(ours), 0, "the copy's attachments have their checksums");
  assert.ok(squeezed(ASPECTS.text(ours)).includes(squeezed(text ?? '')), "the copy has the manifest's text");
}
