import { nothing, svg, type TemplateResult } from 'lit';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { CheckedSignature, Signature } from '../../../helper/document/signatures.js';
import { warningOf } from '../../../helper/document/warning.js';
import type { Viewer } from '../../core/viewer.js';
import { onEscape } from '../../host/escape-key.js';
import { html } from '../../ui/html.js';
import { icon, ICONS } from '../../ui/icons.js';
import type { StringKey } from '../../ui/language/tables/en.js';
import { editedAnswers, editedLine } from './edited-verdict.js';
import { displayName, signerName } from './names.js';
import { signatureCheckOf } from './signature-check.js';
import { signatureStyles } from './signatures.styles.js';
import { explain, summarise, summariseVersion, type Tone, type Verdict } from './verdict.js';

const TONE_ICONS: Record<Tone, TemplateResult> = {
  good: icon(
    svg`<path d="M12 3l7 2.6v5.6c0 4.3-2.7 7.8-7 9.8-4.3-2-7-5.5-7-9.800V5.600Z"/><path d="M8.8 12l2.3 2.3 4.2-4.6"/>`,
  ),
  neutral: icon(svg`<circle cx="12" cy="12" r="9"/><path d="M12 11v5.500M12 7.650v.1"/>`),
  caution: ICONS.alert,
  warning: icon(svg`<path d="M12 3.800l9.2 16H2.800Z"/><path d="M12 10v4.200M12 16.900v.1"/>`),
};
const CHEVRON = icon(svg`<path d="M7 10l5 5 5-5"/>`);

/** The line above the pages, and the details that it opens. It is outside the scroller, so no page can imitate it. */
export class SignatureLine {
  readonly styles = [signatureStyles];
  readonly #viewer: Viewer;
  /** This and `#versions` are weak, so a lock frees them with the document. */
  readonly #withOpenDetails = new WeakSet<PagedDocument>();
  /** For each signed version, the index of its signature. */
  readonly #versions = new WeakMap<PagedDocument, number>();
  #switches = 0;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
  }

  render(): TemplateResult {
    const { document, words } = this.#viewer;
    const { outcome } = signatureCheckOf(this.#viewer);
    const whole = document?.signatures?.document;
    if (!document || !whole) return this.#frame({ tone: 'neutral', keys: ['notSigned'] });
    if (!outcome) return this.#frame({ tone: 'neutral', keys: ['checkingSignature'] });
    const checked = outcome === 'failed' ? [] : outcome.checked;
    const isOpen = this.#withOpenDetails.has(whole);
    if (document !== whole) {
      const signature = checked[this.#versions.get(document) ?? -1]?.signature;
      const back = this.#button(words.localize('showCurrent'), () => this.#show(whole));
      return this.#frame(
        signature ? summariseVersion(signature) : { tone: 'neutral', keys: ['viewingSigned'] },
        back,
      );
    }
    const ofFile = summarise(checked.map(({ signature }) => signature));
    const edits = whole.form?.edits;
    const ifEdited = edits && editedLine(ofFile);
    const [verdict, other] = ifEdited && edits.hasChanges ? [ifEdited, ofFile] : [ofFile, ifEdited];
    if (checked.length === 0) return this.#frame(ofFile);
    const toggle = html`
      <button
        type="button"
        class="summary"
        aria-expanded=${isOpen}
        @click=${() => this.#toggle(whole, !isOpen)}
      >
        ${this.#sentences(verdict, other)} ${CHEVRON}
      </button>
    `;
    return this.#frame(verdict, undefined, {
      toggle,
      details: isOpen ? this.#details(whole, checked) : undefined,
    });
  }

  /** One template for every state, so that screen readers hear the line change. */
  #frame(
    verdict: Verdict,
    action?: TemplateResult,
    { toggle, details }: { toggle?: TemplateResult; details?: TemplateResult | undefined } = {},
  ): TemplateResult {
    const whole = this.#viewer.document?.signatures?.document;
    const close = () => {
      if (whole) this.#toggle(whole, false);
      this.#focus();
    };
    return html`
      <div class="signatures" data-tone=${verdict.tone} @escape-key=${details ? onEscape(close) : nothing}>
        <div
          class="signature-line"
          part="signature-line"
          role=${verdict.tone === 'warning' ? 'alert' : 'status'}
        >
          ${toggle ?? html`<div class="summary">${this.#sentences(verdict)}</div>`} ${action}
        </div>
        ${details}
      </div>
    `;
  }

  /** Also reserves room for the `other` verdict, so that the pages do not move when the user starts to type in a form. */
  #sentences(verdict: Verdict, other?: Verdict): TemplateResult {
    const shown = this.#localize(verdict).map((text) => html`<span class="sentence">${text}</span> `);
    const room =
      other &&
      html`<span class="room" aria-hidden="true">
        ${this.#localize(other).map((text) => html`<span class="sentence" data-text=${text}></span> `)}
      </span>`;
    return html`${TONE_ICONS[verdict.tone]}<span class="sentences"
        ><span dir="auto">${shown}</span>${room}</span
      >`;
  }

  #localize({ keys, signers = [] }: Verdict): string[] {
    const { words } = this.#viewer;
    const name = new Intl.ListFormat(words.language).format(new Set(signers.map(signerName)));
    return keys.map((key) => words.localize(key, { name }));
  }

  #details(whole: PagedDocument, checked: CheckedSignature[]): TemplateResult {
    const { localize } = this.#viewer.words;
    const all = checked.map(({ signature }) => signature);
    const item = ({ signature, length, canOpen }: CheckedSignature, index: number) => {
      const isChanged = signature.changesAfter !== 'none' && signature.changesAfter !== 'validation-data';
      // Do not offer a version that already has a warning: a forger could sign after altering the file, and that must
      // not look like the original.
      const isOffered = canOpen && length !== undefined && isChanged && !warningOf(all.slice(0, index));
      const show = () => this.#show(whole.signatures?.openVersion(length ?? 0) ?? whole, index);
      const answers = whole.form?.edits?.hasChanges ? editedAnswers(explain(signature)) : explain(signature);
      return html`
        <li>
          <h3 dir="auto">${localize(signature.kind)}</h3>
          <ul>
            ${answers.map((answer) => html`<li data-tone=${answer.tone}>${this.#sentences(answer)}</li>`)}
          </ul>
          ${this.#facts(signature)} ${isOffered ? this.#button(localize('showSigned'), show) : nothing}
        </li>
      `;
    };
    return html`
      <div
        class="signature-details"
        part="signature-details"
        role="group"
        tabindex="0"
        aria-label=${localize('signatures')}
      >
        <ol>
          ${checked.map(item)}
        </ol>
      </div>
    `;
  }

  #facts({ signer, signedAt, timestampedAt, identity, integrity }: Signature): TemplateResult {
    const { words } = this.#viewer;
    const date = (time: Date) =>
      time.toLocaleString(words.language, {
        dateStyle: 'medium',
        timeStyle: 'short',
        numberingSystem: 'latn',
      });
    const isVerified = integrity === 'intact' && identity !== 'unknown';
    const isStamped = integrity === 'intact' && timestampedAt;
    const isClaim = !isStamped || signedAt?.getTime() !== timestampedAt.getTime();
    const rows: [StringKey, string | false | null][] = [
      [isVerified ? 'signer' : 'unverifiedName', signer && signerName(signer)],
      ['issuer', signer && displayName(signer.issuer)],
      ['statedTime', isClaim && signedAt && date(signedAt)],
      ['trustedTime', isStamped && date(timestampedAt)],
    ];
    return html`<dl>
      ${rows.map(([key, value]) =>
        value
          ? html`<dt>${words.localize(key)}</dt>
              <dd>${value}</dd>`
          : nothing,
      )}
    </dl>`;
  }

  #button(label: string, act: () => Promise<void>): TemplateResult {
    const onClick = () => this.#viewer.reportFailure(act(), 'signedVersion');
    return html`<button type="button" class="button" part="signature-button" @click=${onClick}>
      ${label}
    </button>`;
  }

  /** The latest request wins over one that is still opening. */
  async #show(opening: Promise<PagedDocument> | PagedDocument, index?: number): Promise<void> {
    const viewer = this.#viewer;
    const turn = ++this.#switches;
    const version = await opening;
    if (turn !== this.#switches) return;
    if (index !== undefined) this.#versions.set(version, index);
    await viewer.session.require().showVersion(version);
    await viewer.updateComplete;
    this.#focus();
  }

  /** Refocuses the line after its focused button was removed, unless the user has moved focus out of the element. */
  #focus(): void {
    const { element, renderRoot } = this.#viewer;
    if (element.matches(':focus-within'))
      renderRoot.querySelector<HTMLElement>('.signature-line button')?.focus();
  }

  #toggle(whole: PagedDocument, isOpen: boolean): void {
    if (isOpen) this.#withOpenDetails.add(whole);
    else this.#withOpenDetails.delete(whole);
    this.#viewer.requestUpdate();
  }
}
