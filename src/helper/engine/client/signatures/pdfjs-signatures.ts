import { assetMissing, importChunk } from '../../../base/assets/missing-assets.js';
import { unlessAborted } from '../../../base/cancellation.js';
import { SecurePdfError } from '../../../base/secure-pdf-error.js';
import type { DocumentSignatures, PagedDocument, WarnOptions } from '../../../document/paged-document.js';
import { isReassuring } from '../../../document/reassurance.js';
import {
  noSuchSignature,
  type CheckedSignature,
  type Signature,
  type SignatureReport,
} from '../../../document/signatures.js';
import { warningToCarry, type Warning, type WarningContext } from '../../../document/warning.js';
import type { PdfForEngine } from '../../engine.js';
import type { WorkerChannel } from '../connection/channel.js';
import type { StatusLayers } from '../../protocol/messages.js';

interface SignedPdf {
  /** pdf.js's ID for the document. */
  id: string;
  allowsAnnotations: boolean;
  /** Opens other bytes in the same worker, which has the key. */
  openVersion(version: PdfForEngine): Promise<PagedDocument>;
}

/** Has the worker check a file's signatures. */
export class PdfjsSignatures implements DocumentSignatures {
  hiddenLayers: StatusLayers | undefined;
  look = 0;
  warningContext: WarningContext = { roots: [] };
  readonly #worker: WorkerChannel;
  readonly #pdf: SignedPdf;
  readonly #versions = new Map<number, Promise<PagedDocument>>();
  /** The length of each version that is open. */
  readonly #lengths = new WeakMap<PagedDocument, number>();
  /** What the latest check found, once it has ended. One that failed found no signatures. */
  #found: CheckedSignature[] | undefined;
  #latest: { roots: string; report: Promise<SignatureReport> } | undefined;
  #statusLayers: Promise<StatusLayers | undefined> | undefined;

  constructor(
    readonly document: PagedDocument,
    worker: WorkerChannel,
    pdf: SignedPdf,
  ) {
    this.#worker = worker;
    this.#pdf = pdf;
  }

  get allowsAnnotations(): boolean {
    return this.#pdf.allowsAnnotations;
  }

  get isSettled(): boolean {
    return this.#found !== undefined;
  }

  check(trustedRoots: unknown): Promise<SignatureReport> {
    const roots = toTexts(trustedRoots);
    const key = JSON.stringify(roots);
    if (this.#latest?.roots !== key) {
      const judge = async (): Promise<SignatureReport> => {
        const [report, layers] = await Promise.all([this.#request(roots), this.#findStatusLayers()]);
        if (this.#latest === latest) this.#settle(report.checked, layers);
        return report;
      };
      const latest = (this.#latest = { roots: key, report: judge() });
      this.#found = undefined;
      latest.report.catch(() => {
        if (this.#latest !== latest) return;
        this.#latest = undefined;
        this.#settle([], undefined);
      });
    }
    return unlessAborted(this.#latest.report, this.#worker.ended);
  }

  async settleLook(roots: unknown, signal: AbortSignal | undefined): Promise<void> {
    const mayChange = this.hiddenLayers ?? [roots ?? []].flat().length > 0;
    const settle = async () => mayChange && (await this.#findStatusLayers()) && this.check(roots);
    // If the check fails, the page is drawn as the file has it.
    const settled = unlessAborted(settle(), this.#worker.ended).catch(() => undefined);
    await unlessAborted(settled, signal);
  }

  async list(roots: unknown): Promise<Signature[]> {
    const { checked, rootProblem } = await this.check(roots);
    if (rootProblem) throw new SecurePdfError('invalid-certificate', rootProblem);
    return structuredClone(checked.map(({ signature }) => signature));
  }

  async getVersion(field: string): Promise<Blob> {
    const { checked } = await unlessAborted(this.#latest?.report ?? this.check([]), this.#worker.ended);
    const { length } = checked.find(({ signature }) => signature.field === field) ?? noSuchSignature(field);
    if (length === undefined)
      throw new SecurePdfError(
        'damaged-pdf',
        'That signature is broken, so the version that was signed is lost.',
      );
    return this.#start(length);
  }

  openVersion(length: number): Promise<PagedDocument> {
    const original = () => this.#start(length);
    const open = async () => {
      const bytes = new Uint8Array(await (await original()).arrayBuffer());
      const opened = await this.#pdf.openVersion({ bytes, original });
      this.#lengths.set(opened, length);
      return Object.assign(opened, { signatures: this });
    };
    const version = this.#versions.get(length) ?? open();
    this.#versions.set(length, version);
    version.catch(() => this.#versions.delete(length));
    return version;
  }

  #settle(found: CheckedSignature[], layers: StatusLayers | undefined): void {
    this.#found = found;
    const hidden = isReassuring(found.map(({ signature }) => signature)) ? layers : undefined;
    if (hidden !== this.hiddenLayers) this.look++;
    this.hiddenLayers = hidden;
  }

  /** `undefined` if there are none. After a failure, the next call tries again. */
  #findStatusLayers(): Promise<StatusLayers | undefined> {
    const message = { kind: 'find-status-layers', id: this.#pdf.id } as const;
    return (this.#statusLayers ??= this.#worker
      .requestWithoutTimeout(message, 'status-layers')
      .then(({ layers }) => {
        if (!layers) this.#statusLayers = undefined;
        return layers?.size ? layers : undefined;
      }));
  }

  async warningFor(shown: PagedDocument, roots: unknown): Promise<Warning | undefined> {
    const report = await this.check(roots).catch(() => this.#worker.ended.throwIfAborted());
    return this.#warningOf(shown, report?.checked ?? []);
  }

  knownWarning(shown: PagedDocument): Warning | undefined {
    return this.#warningOf(shown, this.#found ?? []);
  }

  async warnIn(copy: Blob, shown: PagedDocument, options: WarnOptions): Promise<Blob> {
    const { warningContext = this.warningContext, hasLostSignatures } = options;
    const warning = await this.warningFor(shown, warningContext.roots);
    // The recipient's PDF reader may be able to check a signature that we could not.
    if (!warning || (warning === 'signatureUnchecked' && !hasLostSignatures)) return copy;
    const { writeWarning } = await importChunk(import('./warned-copy.js'));
    const roots = hasLostSignatures ? undefined : toTexts(warningContext.roots);
    return writeWarning(this.#worker, { id: this.#pdf.id, copy, roots }, warning, warningContext);
  }

  /** An earlier version ends at its own signature, so it has no later changes to report. */
  #warningOf(shown: PagedDocument, checked: CheckedSignature[]): Warning | undefined {
    const length = this.#lengths.get(shown);
    if (length === undefined) return warningToCarry(checked.map(({ signature }) => signature));
    const own = checked.filter((each) => each.length === length);
    return warningToCarry(own.map(({ signature }) => ({ ...signature, changesAfter: 'none' })));
  }

  async #start(length: number): Promise<Blob> {
    return (await this.document.getOriginal()).slice(0, length, 'application/pdf');
  }

  /** It waits for two downloads, of the checker and of the rest of the file, so it has no timeout. */
  async #request(roots: string[]): Promise<SignatureReport> {
    const message = { kind: 'check-signatures', id: this.#pdf.id, roots } as const;
    const { result } = await this.#worker.requestWithoutTimeout(message, 'signatures');
    if (!result)
      throw new SecurePdfError('damaged-pdf', "The document's signatures are too damaged to be checked.");
    if ('missingAsset' in result) throw assetMissing(result.missingAsset);
    return result;
  }
}

const toTexts = (roots: unknown) => [roots ?? []].flat().map(toText);

/** Turns a root into text, with one character for each byte. A value of another type becomes text that fails to parse. */
function toText(root: unknown): string {
  if (typeof root === 'string') return root;
  const bytes = ArrayBuffer.isView(root)
    ? new Uint8Array(root.buffer, root.byteOffset, root.byteLength)
    : Object.prototype.toString.call(root) === '[object ArrayBuffer]'
      ? new Uint8Array(root as ArrayBuffer)
      : [];
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}
