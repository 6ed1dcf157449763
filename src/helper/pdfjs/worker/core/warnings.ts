/** pdf.js skips what it cannot read, and only a warning shows that it did. The build checks their wording. */
import { seam } from './seam.js';
import WARNINGS from './warnings.json';

export function isWarningOf(kind: keyof typeof WARNINGS, warning: unknown): boolean {
  const text = String(warning);
  return WARNINGS[kind].some((words) => text.includes(words));
}

/** Hears the warnings of this kind that belong to no page. */
export function onWarning(kind: keyof typeof WARNINGS, listener: () => void): void {
  const { warn } = seam;
  seam.warn = (warning) => {
    if (isWarningOf(kind, warning)) listener();
    warn(warning);
  };
}
