/** Has the worker read pages, adds the values of their form fields, and puts their words in order. */
import { layOut } from '../../../analysis/layout/lay-out.js';
import { splitRuns } from '../../../analysis/layout/runs.js';
import { importChunk } from '../../../base/assets/missing-assets.js';
import type { FormEdits } from '../../../document/form.js';
import type { PageLayout, Word } from '../../../document/page-layout.js';
import type { DrawingPlan } from '../../../drawing/drawing.js';
import { unpackPage, type FieldText, type PackedPage } from '../../protocol/packed-page.js';
import type { WorkerChannel } from '../connection/channel.js';
import { CHARACTER_MAPS, type AssetFaults } from '../faults/asset-faults.js';

/** How many pages are kept, so that the text layer, the tables and the reader mode share one reading. They stay packed. */
const KEPT = 8;
/** In font sizes: the average width of a letter, and the height of a line. */
const LETTER_WIDTH = 0.5;
const LINE_HEIGHT = 1.15;

/** A page with more characters of OCR text than this, and fewer of print, is plainly a scan. */
const PAGEFUL = 300;
/** Checking the OCR text of a page with more words than this would take too long. */
const MAX_CHECKED_WORDS = 5000;

type Draw = (page: number, plan: DrawingPlan) => Promise<ImageBitmap>;

export class PageReadings {
  readonly #worker: WorkerChannel;
  readonly #assets: AssetFaults;
  /** pdf.js's for the document. */
  readonly #id: string;
  readonly #draw: Draw;
  /** From the least recently used. */
  readonly #kept = new Map<number, Promise<PackedPage | undefined>>();

  constructor(worker: WorkerChannel, assets: AssetFaults, id: string, draw: Draw) {
    this.#worker = worker;
    this.#assets = assets;
    this.#id = id;
    this.#draw = draw;
    worker.ended.addEventListener('abort', () => this.#kept.clear());
  }

  /** `undefined` for a page that cannot be read. */
  get(page: number): Promise<PackedPage | undefined> {
    const kept = this.#kept;
    const reading = kept.get(page) ?? this.read([page]).then(([packed]) => packed);
    kept.delete(page);
    kept.set(page, reading);
    for (const oldest of [...kept.keys()].slice(0, -KEPT)) kept.delete(oldest);
    reading.catch(() => kept.delete(page));
    return reading;
  }

  /** Reads several pages with one message, and keeps none. */
  async read(pages: readonly number[]): Promise<(PackedPage | undefined)[]> {
    const reply = await this.#worker.request({ kind: 'read-pages', id: this.#id, pages }, 'pages');
    this.#assets.throwIfMissing(CHARACTER_MAPS);
    // The browser holds the message until its next full collection, so the pages are taken out of it.
    const read = reply.pages.splice(0);
    for (const [at, page] of pages.entries()) {
      const packed = read[at];
      if (!packed || !hasDoubtfulOcr(packed)) continue;
      const { checkOcr } = await importChunk(import('./check-ocr.js'));
      read[at] = await checkOcr(packed, (plan) => this.#draw(page, plan));
      this.#worker.ended.throwIfAborted();
    }
    return read;
  }
}

function hasDoubtfulOcr(packed: PackedPage): boolean {
  if (!packed.styles.some(({ source }) => source === 'ocr')) return false;
  const { words } = unpackPage(packed);
  const lengths = { print: 0, ocr: 0, watermark: 0 };
  for (const { source, text } of words) lengths[source] += text.length;
  return words.length <= MAX_CHECKED_WORDS && (lengths.ocr < PAGEFUL || lengths.print > PAGEFUL);
}

export function toLayout(packed: PackedPage, edits: FormEdits | undefined): PageLayout {
  const page = unpackPage(packed);
  const values = new Map<string | undefined, Word[]>();
  for (const field of packed.fields) {
    const lines = field.isSecret ? [] : (edits?.linesOf(field.id) ?? field.lines);
    if (lines) values.set(field.id, wordsOf(field, lines));
  }
  if (values.size > 0)
    page.words = [...page.words.filter(({ field }) => !values.has(field)), ...[...values.values()].flat()];
  return layOut(page, packed.hasLostText);
}

/** The words of a field's value, at positions that are estimated from its rectangle. */
function wordsOf(
  { rect: { x, y, width, height }, fontSize: stated }: FieldText,
  all: readonly string[],
): Word[] {
  const lines = all.filter((line) => line.trim());
  const fontSize = Math.min(stated || 12, height / lines.length / LINE_HEIGHT);
  const top = lines.length === 1 ? y + (height - fontSize) / 2 : y + 2;
  return splitRuns(
    lines.map((text, index) => ({
      text,
      after: '',
      x: x + 2,
      y: top + fontSize * (0.8 + index * LINE_HEIGHT),
      length: Math.min(width, LETTER_WIDTH * fontSize * text.length),
      angle: 0,
      fontSize,
      family: 'sans-serif',
      isRightToLeft: false,
    })),
  );
}
