import { describe, it } from 'node:test';
import { expect } from 'chai';
import { Sheet } from '../../../../src/helper/analysis/tables/sheet.ts';
import { ENGLISH } from '../../../../src/loader/ui/language/tables/en.ts';
import { Words } from '../../../../src/loader/ui/language/words.ts';
import { noticeOf, rowsWithWarnings } from '../../../../src/loader/features/tables/warnings.ts';

const words = new Words('en', ENGLISH);

describe("an export's warnings", () => {
  it('give pages as ranges', () => {
    const outcome = { hasTables: true, unreadPages: [1, 2, 3, 5, 7, 8], unbalancedPages: [4] };
    expect(noticeOf(outcome, words).split('\n')).to.eql([
      'Rows may be missing from the export.',
      'Pages that could not be fully read: 1–3, 5, 7–8',
      'Pages where the balance does not add up: 4',
    ]);
  });

  it('end the file of a document that is cut short or repaired', () => {
    expect([...rowsWithWarnings(new Sheet(), 'cut-short', words)][0][0]).to.include('incomplete');
    expect([...rowsWithWarnings(new Sheet(), 'repaired', words)][0][0]).to.include('may be missing');
  });
});
