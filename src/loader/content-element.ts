import { attachmentsLocked, needsAttachmentPassword } from '../helper/document/copies.js';
import type {
  Attachment,
  DocumentMetadata,
  OutlineEntry,
  PagedDocument,
  RenderOptions,
} from '../helper/index.js';
import { safeFileName } from '../helper/source/source-name.js';
import { fileName } from './features/download/file-name.js';
import { Printer } from './features/print/printer.js';
import { saveFile } from './features/download/save-file.js';
import { shareFile } from './features/download/share-file.js';
import { notPermitted } from './core/permissions.js';
import { SessionElement } from './core/session-controller.js';

/** The part of `<secure-pdf>` that hands its document out: to a program, to paper or to a file. */
export abstract class ContentElement extends SessionElement {
  /** @internal */
  protected readonly printer = new Printer(this);
  /** Aborted when the document is locked or closed, which takes back the addresses of saved files. */
  #saving = new AbortController();

  /** Draws a page `width` pixels wide, or a `region` of that, with the watermark. It can have 16.7 million pixels. */
  async renderPage(page: number, options?: RenderOptions): Promise<ImageBitmap> {
    const document = await this.readyDocument();
    return document.renderPage(Number(page), {
      ...options,
      watermark: this.watermarkText ?? options?.watermark,
    });
  }

  /** In reading order, with each row of a table on one line. It rejects if some of the text is lost to damage. */
  async getText(page: number): Promise<string> {
    return (await this.readyDocument()).getText(Number(page));
  }

  /** `{ title, author, subject, keywords, creator, producer, language, created, modified }`, with `null` for what is missing. */
  async getMetadata(): Promise<DocumentMetadata> {
    return (await this.readyDocument()).getMetadata();
  }

  /** A tree of `{ title, page, children }`. An entry may also have `top`, in points, or a `url`. */
  async getOutline(): Promise<OutlineEntry[]> {
    return (await this.readyDocument()).getOutline();
  }

  /** One for each page, such as "iv" or "A-1", or `null` if the document has none. */
  async getPageLabels(): Promise<string[] | null> {
    return (await this.readyDocument()).getPageLabels();
  }

  /** The attached files, as `{ id, name, description }`. */
  async getAttachments(): Promise<Attachment[]> {
    return (await this.readyDocument()).getAttachments();
  }

  /** An attached file. Where only attachments are encrypted, it rejects with `locked` until `unlock` has the password. */
  async getAttachment(id: string): Promise<Blob> {
    return (await this.readyDocument()).getAttachment(String(id));
  }

  /** The file, byte for byte, or a ZIP archive of several. One that needs a password can be had while it is locked. */
  async getOriginal(): Promise<Blob> {
    return this.requireSession().original();
  }

  /** The file with no encryption. A restricted one needs the owner password or `ignore-permissions`. */
  async getUnlockedCopy(): Promise<Blob> {
    return (await this.readyDocument()).getUnlockedCopy({ ignorePermissions: this.ignorePermissions });
  }

  abstract getHighlightedCopy(): Promise<Blob>;

  /** Saves the original file, or the `unlocked` copy, or the `highlighted` one. */
  async download({
    unlocked,
    highlighted,
  }: { unlocked?: boolean; highlighted?: boolean } = {}): Promise<void> {
    const copy = () => (highlighted ? this.getHighlightedCopy() : this.getUnlockedCopy());
    const file = await (unlocked || highlighted ? this.#withAttachmentPassword(copy) : this.getOriginal());
    this.#save(file, this.#nameFor(file));
  }

  /** Saves an attached file, and asks for the password if it needs one. */
  async downloadAttachment({ id, name }: Attachment): Promise<void> {
    this.#save(await this.#withAttachmentPassword(() => this.getAttachment(id)), safeFileName(name));
  }

  /** Offers the original file to other apps. Resolves to whether it was shared. */
  async share(): Promise<boolean> {
    const file = await this.getOriginal();
    if (this.noDownload) throw notPermitted('shared');
    return shareFile(file, this.#nameFor(file));
  }

  /** Prints every page. Resolves to whether the print dialog opened: the person can cancel before it does. */
  async print(): Promise<boolean> {
    const document = await this.readyDocument();
    const { permissions } = this;
    if (!permissions?.print) throw notPermitted('printed');
    return this.printer.print(document, {
      isHighQuality: permissions.printHighQuality,
      watermark: this.watermarkText,
      words: this.words,
    });
  }

  /** @internal */
  protected get watermarkText(): string | undefined {
    return String(this.watermark ?? '').trim() || undefined;
  }

  /** @internal */
  protected async readyDocument(): Promise<PagedDocument> {
    return this.requireSession().document();
  }

  /** @internal */
  protected override onSessionChange(): void {
    if (this.openDocument) return;
    this.printer.cancel();
    this.#saving.abort();
    this.#saving = new AbortController();
  }

  #nameFor(file: Blob): string {
    return fileName(file, this.filename, this.sourceSlot.name(this.baseURI));
  }

  async #withAttachmentPassword(read: () => Promise<Blob>): Promise<Blob> {
    const document = await this.readyDocument();
    if (this.noDownload) throw notPermitted('saved');
    if (needsAttachmentPassword(document) && !(await this.requireSession().askForAttachments()))
      throw attachmentsLocked();
    return read();
  }

  #save(file: Blob, name: string): void {
    if (this.noDownload) throw notPermitted('saved');
    saveFile(file, name, this.#saving.signal);
  }
}
