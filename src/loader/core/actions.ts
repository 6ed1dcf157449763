import type { SearchMatch } from '../../helper/analysis/text/search.js';
import type { Attachment } from '../../helper/document/page-content.js';

export interface ExportedTables {
  /** The CSV file. It is empty if no table was found. */
  blob: Blob;
  /** The pages that could not be read, in whole or in part, in rising order. */
  unreadPages: number[];
}

/** Which copy to save. If several are set, the first in this order wins. */
export interface CopyChoice {
  filled?: boolean;
  highlighted?: boolean;
  unlocked?: boolean;
}

/**
 * The element's public methods that its own controls use, which `SecurePdf` documents. A control calls these, and not
 * the code behind them, so that a host's subclass can override them: to log each download, for example.
 */
export interface Actions {
  lock(): void;
  goToPage(page: number): void;
  search(query: string): Promise<SearchMatch[]>;
  nextMatch(): void;
  previousMatch(): void;
  toggleFullscreen(): Promise<void>;
  getAttachment(id: string): Promise<Blob>;
  getOriginal(): Promise<Blob>;
  getUnlockedCopy(): Promise<Blob>;
  getHighlightedCopy(): Promise<Blob>;
  getFilledCopy(): Promise<Blob>;
  download(copy?: CopyChoice): Promise<void>;
  downloadAttachment(attachment: Attachment): Promise<void>;
  exportTables(): Promise<ExportedTables>;
  share(): Promise<boolean>;
  print(): Promise<boolean>;
  addBookmark(): unknown;
  highlightSelection(style: { color: string }): Promise<unknown>;
  goToMark(id: string): void;
  removeMark(id: string): void;
}
