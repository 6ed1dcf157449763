/**
 * Adjusts the signature verdict while a form's values differ from the file's. Those values are unsigned, even once a
 * copy is saved.
 */
import type { StringKey } from '../../ui/language/tables/en.js';
import type { Verdict } from './verdict.js';

/** The sentences that say that the pages have not changed since signing. */
const UNCHANGED: StringKey[] = ['notChanged', 'validationAdded'];

/** `line` is the verdict on the file. A warning stays as it is. */
export function editedLine(line: Verdict): Verdict {
  if (line.tone === 'warning' || line.keys.includes('formValuesChanged')) return line;
  const keys = line.keys.filter((key) => !UNCHANGED.includes(key));
  return { ...line, tone: 'caution', keys: [...keys, 'editsNotSigned'] };
}

/** `answers` are the details of one signature. Any that were `good` become `neutral`. */
export function editedAnswers(answers: Verdict[]): Verdict[] {
  const kept = answers
    .filter(({ keys }) => !keys.some((key) => UNCHANGED.includes(key)))
    .map((answer): Verdict => (answer.tone === 'good' ? { ...answer, tone: 'neutral' } : answer));
  return [...kept, { tone: 'caution', keys: ['editsNotSigned'] }];
}
