import type { ErrorCode } from '../../../helper/base/secure-pdf-error.js';
import type { StandIn } from '../../../helper/document/paged-document.js';
import { ENGLISH, type StringKey, type Strings } from './tables/en.js';

/** Gives the host's own words for a key. `fallback` is ours, in the chosen language, with its `{names}` unfilled. */
export type Translate = (key: StringKey, fallback: string) => string | null | undefined;

/** The message for each error code. Other codes are faults of the viewer or its host, and get `errorViewer`. */
const ERROR_KEYS: Partial<Record<ErrorCode, StringKey>> = {
  'invalid-base64': 'errorUnreadable',
  'not-a-pdf': 'errorUnreadable',
  'unsupported-type': 'errorType',
  'damaged-pdf': 'errorDamaged',
  'unsupported-encryption': 'errorEncryption',
  'too-large': 'errorTooLarge',
  network: 'errorNetwork',
  'asset-missing': 'errorLoading',
  'invalid-form-value': 'errorFormValues',
  'unsupported-browser': 'errorBrowser',
  'too-many-attempts': 'errorAttempts',
  'not-permitted': 'errorNotPermitted',
  locked: 'lockedTitle',
};

const PAGE_FAULTS: ErrorCode[] = ['damaged-pdf', 'too-large', 'render-failed'];

export const STAND_IN_KEYS: Record<StandIn, StringKey> = { 'xfa-form': 'xfaForm', portfolio: 'portfolio' };

/** The interface's words in one language, with the host's changes. */
export class Words {
  readonly #strings: Strings;
  readonly #translate: Translate | null;

  constructor(
    readonly language = 'en',
    strings: Strings = ENGLISH,
    translate: Translate | null = null,
  ) {
    this.#strings = strings;
    this.#translate = translate;
  }

  /** `undefined` inherits the host's direction, since its `t` function may give words in any script. */
  get direction(): 'rtl' | undefined {
    return this.language === 'ar' ? 'rtl' : undefined;
  }

  readonly localize = (key: StringKey, values: Record<string, string | number> = {}): string =>
    this.#template(key).replace(/\{(\w+)\}/g, (placeholder, name: string) =>
      String(values[name] ?? placeholder),
    );

  /**
   * Tells the customer what happened and what to do. An error's `message` is for developers, but for that of a page's own
   * fault, which is more exact than the table's English.
   */
  explain({ code, message }: { code: ErrorCode; message: string }, page?: number): string {
    if (!page) return this.localize(ERROR_KEYS[code] ?? 'errorViewer');
    const isExact = PAGE_FAULTS.includes(code) && this.#template('errorPage') === ENGLISH.errorPage;
    return isExact ? message : this.localize('errorPage', { page });
  }

  number(value: number, options?: Intl.NumberFormatOptions): string {
    return value.toLocaleString(this.language, { numberingSystem: 'latn', ...options });
  }

  #template(key: StringKey): string {
    const fallback = this.#strings[key];
    try {
      return String(this.#translate?.(key, fallback) || fallback);
    } catch (error) {
      // An error in the host's function must not keep the dialog from showing.
      reportError(error);
      return fallback;
    }
  }
}
