/** What to tell the user while the form shows values that are not the file's. Nobody has signed those, saved or not. */
import type { StringKey } from '../../ui/language/tables/en.js';
import type { Verdict } from './verdict.js';

/** Each says that the pages are as they were signed. */
const UNCHANGED: StringKey[] = ['notChanged', 'validationAdded'];

/** `line` is the verdict on the file. A warning stays as it is. */
export function editedLine(line: Verdict): Verdict {
  if (line.tone === 'warning' || line.keys.includes('formValuesChanged')) return line;
  const keys = line.keys.filter((key) => !UNCHANGED.includes(key));
  return { ...line, tone: 'caution', keys: [...keys, 'editsNotSigned'] };
}

/** `answers` are the details of one signature. None of them keeps its tick. */
export function editedAnswers(answers: Verdict[]): Verdict[] {
  const kept = answers
    .filter(({ keys }) => !keys.some((key) => UNCHANGED.includes(key)))
    .map((answer): Verdict => (answer.tone === 'good' ? { ...answer, tone: 'neutral' } : answer));
  return [...kept, { tone: 'caution', keys: ['editsNotSigned'] }];
}
