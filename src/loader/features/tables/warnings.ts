/** The warnings of an export, in the file and on the screen. */
import type { Sheet } from '../../../helper/analysis/tables/sheet.js';
import type { Damage } from '../../../helper/document/paged-document.js';
import type { Warning } from '../../../helper/document/warning.js';
import type { Words } from '../../ui/language/words.js';
import { formatPageRanges } from './page-ranges.js';

export type Outcome = Pick<Sheet, 'hasTables' | 'unreadPages' | 'unbalancedPages'>;

/**
 * The sheet's rows, plus a row in brackets wherever rows may be missing, because the file will be read without the
 * on-screen notice. A warning about the signatures comes first.
 */
export function* rowsWithWarnings(
  sheet: Sheet,
  damage: Damage | null,
  words: Words,
  warning?: Warning,
): Generator<string[]> {
  if (warning) yield* [[`[${words.localize(warning)}]`], []];
  yield* sheet.rows(
    (pages) => `[${words.localize('missingRows')} ${listPages('unreadPages', pages, words)}]`,
  );
  if (damage) yield [`[${words.localize(damage === 'cut-short' ? 'cutShort' : 'repaired')}]`];
}

/** Empty if there is nothing to say. */
export function noticeOf({ hasTables, unreadPages, unbalancedPages }: Outcome, words: Words): string {
  const hasGaps = unreadPages.length > 0;
  return [
    hasTables ? hasGaps && words.localize('missingRows') : words.localize('noTables'),
    hasGaps && listPages('unreadPages', unreadPages, words),
    unbalancedPages.length > 0 && listPages('unbalancedPages', unbalancedPages, words),
  ]
    .filter(Boolean)
    .join('\n');
}

function listPages(key: 'unreadPages' | 'unbalancedPages', pages: number[], words: Words): string {
  return words.localize(key, { pages: formatPageRanges(pages, words.language) });
}
