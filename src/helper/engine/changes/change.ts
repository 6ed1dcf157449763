/** The three kinds of change to pdf.js. */
export type Change = (Trim | Edit | Patch) & {
  reason: string;
  /** The title is as it stands in the file, `${…}` included. */
  test: [file: string, title: string];
};

/** Modules that the build leaves out. A bundler would keep them, since they have side effects. */
interface Trim {
  trim: string;
  /** The start of each module's path under pdf.js's `src`. */
  modules: string[];
  /** Declares the names that the rest of pdf.js still mentions. */
  standIns: string;
}

/** A change to the source text, in one place or in several that belong together. */
type Edit = { edit: string } & (Place | { places: Place[] });

interface Place {
  /** A top-level name, then optionally a member of that class, then a `case OPS.…` in it, joined by dots. */
  within?: string;
  /** Code as pdf.js publishes it. A space matches any white space, and `…` stands for a long part of a line. */
  before: string;
  /** It can call our worker through `hooks`, whose types are in `worker/core/hooks.ts`. */
  after: string;
  /** How many times `before` occurs, if not once. */
  count?: number;
}

/** A function or method that our code replaces at run time. */
interface Patch {
  patch: string;
  /** Our function's name, where several wrap the same method. */
  wrapper?: string;
}

/** A damage hook has a page in `test/fixtures/damaged-pages.js`, under the name of its edit. */
export const DAMAGE_HOOK_TEST: Change['test'] = [
  'test/scripts/pdfjs-seam.test.js',
  'only the hook ${code} reports a page with ${name}',
];
