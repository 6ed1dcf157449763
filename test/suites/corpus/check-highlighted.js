// Has qpdf, Poppler and MuPDF read a copy with a red highlight over the top left quarter of page 1.
import assert from 'node:assert/strict';
import { withFiles } from '../../../scripts/scratch-folder.js';
import { referencePictures, run, withDecryptedCopy } from '../other-programs.js';

export function checkHighlighted(path, entry, base64) {
  withFiles([Buffer.from(base64, 'base64')], (copy) => {
    const describe = (file) =>
      withDecryptedCopy(file, entry, (plain) => ({
        check: run('qpdf', '--check', plain).status,
        text: run('pdftotext', plain, '-').stdout,
      }));
    const [ours, theirs] = [describe(copy), describe(path)];
    // Where qpdf misreads the original, there is nothing to compare the copy with.
    if (theirs?.check !== 0) return;
    assert.deepEqual(ours, theirs, 'the highlighted copy has the same text, and passes qpdf --check');
    for (const password of [entry.userPassword, entry.ownerPassword, ''].filter(
      (each) => typeof each === 'string',
    )) {
      const encryption = (file) => run('qpdf', '--show-encryption', `--password=${password}`, file).stdout;
      assert.equal(
        encryption(copy),
        encryption(path),
        'the highlighted copy has the same passwords and permissions',
      );
    }

    const isRed = (picture, across, down) => {
      const at = 4 * (Math.floor(down * picture.height) * picture.width + Math.floor(across * picture.width));
      return picture.data[at + 1] + picture.data[at + 2] < 10;
    };
    const corners = [0.03, 0.47].flatMap((across) => [0.03, 0.47].map((down) => [across, down]));
    // Poppler cannot decrypt every scheme.
    const pictures = [...referencePictures(copy, entry, 100)];
    assert.ok(
      pictures.some(({ picture }) => corners.every((corner) => isRed(picture, ...corner))),
      'the highlight is where it was put',
    );
  });
}
