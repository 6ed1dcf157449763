// Turns layouts into HTML, and has Chromium or LibreOffice print them.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inScratchFolder } from '../../scratch-folder.js';
import { cellsOf, parseRow } from './table.js';

const ALIGN = { l: 'left', c: 'center', r: 'right' };
const BASE_STYLE = `
  body { margin: 0 2pt; font: 9pt/1.3 Roboto; font-variant-ligatures: none; }
  section { position: relative; }
  section + section { break-before: page; }
  h1 { font-size: 17pt; margin: 0; color: var(--ink, #234); }
  h2 { font-size: 11pt; margin: 14pt 0 5pt; }
  table { width: 100%; border-collapse: collapse; margin: 8pt 0; }
  th, td { padding: 2.5pt 5pt; vertical-align: top; }
  th { vertical-align: bottom; }
  td[align=right] { white-space: nowrap; }
  sup { font-size: 65%; line-height: 0; }
  .beside { display: flex; gap: 24pt; align-items: start; margin: 14pt 0; }
  .beside > * { flex: 1; margin: 0; }
  .pairs td { padding: 0 4pt; }
  .small { font-size: 7pt; }`;

/** Styles that several layouts share. */
export const RULED = 'table:not(.pairs) :is(th, td) { border-bottom: 0.5pt solid #999; }';
export const GRID = 'table:not(.pairs) :is(th, td) { border: 0.5pt solid #333; }';
export const BAND = 'th { background: var(--ink, #234); color: white; }';
export const ZEBRA = 'table:not(.pairs) tbody tr:nth-child(odd) { background: #edf1f5; }';

/** A template tag for a page or a part of one. Its values are text, tables or other parts. */
export function part(strings, ...values) {
  const parts = values.map((value) => {
    if (value.rows) return { markup: value.markup ?? tableMarkup(value), tables: [value] };
    return value.tables ? value : { markup: value, tables: [] };
  });
  return {
    markup: String.raw({ raw: strings }, ...parts.map(({ markup }) => markup)),
    tables: parts.flatMap(({ tables }) => tables),
  };
}

/** A name and a line about it, then the customer's address beside the account's details. */
export const letterhead = (name, about, address, details) => part`
  <h1>${name}</h1><div class="small">${about}</div>
  <div class="beside"><div>${address.replaceAll('~', '<br>')}</div>${details}</div>`;

// Presentation is in attributes, because LibreOffice reads little CSS.
function tableMarkup({ headings, align, rows, isContinued, widths = [], className = '', attributes = '' }) {
  const columns = widths.map((width) => `<col width="${width}%">`).join('');
  const body = rows.map(parseRow).map(({ isBold, cells }) => {
    const markup = cells.map(({ lines, mark, span }, at) => {
      const text = lines.join('<br>') + (mark ? `<sup>${mark}</sup>` : '');
      return span
        ? `<td align="${ALIGN[align[at]]}" colspan="${span}">${isBold ? `<b>${text}</b>` : text}</td>`
        : '';
    });
    return `<tr${isBold ? ' class="bold"' : ''}>${markup.join('')}</tr>`;
  });
  const head = headings && !isContinued ? headMarkup(cellsOf(headings), align) : '';
  return `<table class="${className}" ${attributes}>${columns}${head}<tbody>${body.join('')}</tbody></table>`;
}

function headMarkup(headings, align) {
  const depth = headings.some(Array.isArray) ? 2 : 1;
  const cell = (text, attributes) => `<th ${attributes}><span>${text.replaceAll('~', '<br>')}</span></th>`;
  let column = 0;
  const own = (text, span) => cell(text, `align="${ALIGN[align[column++]]}" rowspan="${span}"`);
  const [upper, lower] = [[], []];
  for (const heading of headings) {
    if (Array.isArray(heading)) {
      upper.push(cell(heading[0], `align="center" colspan="${heading.length - 1}" class="spanning"`));
      lower.push(...heading.slice(1).map((text) => own(text, 1)));
    } else upper.push(own(heading, depth));
  }
  return `<thead>${[upper, lower]
    .slice(0, depth)
    .map((row) => `<tr>${row.join('')}</tr>`)
    .join('')}</thead>`;
}

/** `footer` goes in the bottom margin of each page, before its number. */
export async function printInChromium(browser, layout) {
  const { pages, style = '', size = 'A4', direction = 'ltr', footer = '', tagged = false } = layout;
  const page = await browser.newPage();
  await page.setContent(`<!doctype html><html dir="${direction}"><style>
    @page { size: ${size}; margin: 16mm; @bottom-right { font: 7pt Roboto; content: "${footer} " counter(page) "/" counter(pages); } }
    ${BASE_STYLE}${style}</style>${pages.map(({ markup }) => `<section>${markup}</section>`).join('')}`);
  const pdf = await page.pdf({ preferCSSPageSize: true, printBackground: true, tagged });
  await page.close();
  return pdf;
}

export function printInLibreOffice({ pages, font, tagged = false }) {
  const body = pages.map(({ markup }) => markup).join('<p style="page-break-before: always">&nbsp;</p>');
  const options = JSON.stringify({ UseTaggedPDF: { type: 'boolean', value: String(tagged) } });
  return inScratchFolder((folder) => {
    writeFileSync(
      join(folder, 'in.html'),
      `<!doctype html><meta charset="utf-8"><style>@page { size: 21cm 29.7cm; margin: 2cm; }
      body, p, td, th, td p, th p { font-family: "${font}"; font-size: 9pt; }</style><body>${body}</body>`,
    );
    // With a profile of its own, it does not hand the job to a copy that is already running.
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    const conversion = ['--infilter=HTML (StarWriter)', '--convert-to', `pdf:writer_pdf_Export:${options}`];
    execFileSync('soffice', [profile, '--headless', ...conversion, 'in.html'], {
      cwd: folder,
      stdio: 'pipe',
    });
    return readFileSync(join(folder, 'in.pdf'));
  });
}
