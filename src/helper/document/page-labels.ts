import { withAsciiDigits, withoutDirectionMarks } from '../../decrypt/base/typed-text.js';

// webpack 5.114's minifier writes invalid code for these steps if they are nested calls.
const STEPS = [withoutDirectionMarks, (text: string) => text.normalize('NFKC'), withAsciiDigits];
const fold = (typed: string) =>
  STEPS.reduce((text, step) => step(text), typed)
    .trim()
    .toLowerCase();

/** Whether two texts name a page in the same way, whatever their case and digits. */
export const isSameLabel = (a: string, b: string): boolean => fold(a) === fold(b);

/** The page that has this label, or else this number. `undefined` for any other text. */
export function pageNamed(typed: string, labels: readonly string[] | null | undefined): number | undefined {
  const name = fold(typed);
  if (!name) return undefined;
  return (labels?.findIndex((label) => fold(label) === name) ?? -1) + 1 || Number(name) || undefined;
}
