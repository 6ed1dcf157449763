import type { TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { until } from 'lit/directives/until.js';
import { documentCache } from '../../../helper/document/document-cache.js';
import { joinRuns, type TextRun } from '../../../helper/document/page-content.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { textCache } from '../../../helper/document/text-cache.js';
import type { Bookmark, Highlight } from '../../../helper/document/reading-state/format.js';
import { html } from '../../ui/html.js';
import { iconButton, ICONS, swatch } from '../../ui/icons.js';
import { marksOf } from '../marks/marks.js';
import { rangesUnder } from '../marks/selection-rects.js';
import type { Viewer } from '../../core/viewer.js';

const LONGEST_QUOTE = 60;

/** The text under each highlight. It is read again each time that the document opens, because a highlight stores no text. */
const quotesOf = documentCache<Highlight, Promise<string>>();
/** A page is read once for all of its highlights. */
const runsOf = textCache<number, Promise<TextRun[]>>();

function quoteOf(document: PagedDocument, highlight: Highlight): Promise<string> {
  const known = quotesOf(document);
  const read = async () => {
    const [{ page }, pages] = [highlight, runsOf(document)];
    const reading = pages.get(page) ?? document.getTextRuns(page).catch(() => []);
    pages.set(page, reading);
    const runs = await reading;
    const text = rangesUnder(highlight.rects, runs)
      .map(({ start, end }) => joinRuns(runs).slice(start, end))
      .join(' ');
    return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  };
  const quote = known.get(highlight) ?? read();
  known.set(highlight, quote);
  return quote;
}

export function renderMarks(viewer: Viewer, document: PagedDocument, onJump: () => void): TemplateResult {
  const { words } = viewer;
  const marks = marksOf(viewer);
  const item = (mark: Bookmark | Highlight) => {
    const where = `${words.localize('page')} ${mark.page}`;
    const jump = () => {
      viewer.actions.goToMark(mark.id);
      onJump();
    };
    const name =
      'rects' in mark
        ? html`${swatch(mark.color)}<span class="name"
              ><bdi>${until(quoteOf(document, mark))}</bdi><small>${where}</small></span
            >`
        : html`${ICONS.bookmark}${where}`;
    return html`<li class="mark">
      <div>
        <button type="button" class="item" @click=${jump}>${name}</button
        >${iconButton(ICONS.close, `${words.localize('remove')}: ${where}`, () => viewer.actions.removeMark(mark.id))}
      </div>
    </li>`;
  };
  const all = [...marks.list.bookmarks, ...marks.list.highlights].sort((a, b) => a.page - b.page);
  return html`<ul>
    ${repeat(
      all,
      ({ id }) => id,
      (mark) => guard([mark, words, document], () => item(mark)),
    )}
  </ul>`;
}
