import { css } from 'lit';

export const tableStyles = css`
  .flow table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.85em;
    font-variant-numeric: tabular-nums;
    line-height: 1.3;
  }

  .flow tr {
    border-bottom: 1px solid var(--_line);
    break-inside: avoid;
  }

  .flow thead {
    break-after: avoid;
  }

  .flow :is(td, th) {
    padding: 0.55em 0.35em;
    text-align: start;
    vertical-align: top;
  }

  .flow :is(td, th):first-child {
    padding-inline-start: 0;
  }

  .flow :is(td, th):last-child {
    padding-inline-end: 0;
  }

  .flow th {
    color: var(--_faint);
    font-size: 0.87em;
    vertical-align: bottom;
  }

  .flow :is(.number, .short) {
    white-space: nowrap;
  }

  /* Rather than squeeze a description further, the table takes a narrow form. */
  .flow table:not(.narrow) .long {
    min-width: 8em;
  }

  .flow .figure {
    text-align: end;
  }

  .flow td sup {
    margin-inline-start: 0.15em;
    line-height: 0;
  }

  .flow table + .page-end {
    margin-top: -0.9em;
    border-top: 0;
  }

  .flow .caution {
    margin-bottom: 0.5em;
    padding-inline-start: 0.7em;
    border-inline-start: 3px solid #c98a00;
    font-size: 0.8em;
    line-height: 1.35;
    break-after: avoid;
  }

  /* What all narrow forms share. */
  .narrow,
  .narrow :is(thead, tbody) {
    display: block;
  }

  .narrow tr {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.15em 0.9em;
    align-items: baseline;
    padding-block: 0.6em;
  }

  .flow .narrow :is(td, th) {
    min-width: 0;
    padding: 0;
  }

  .flow .narrow .short {
    white-space: normal;
  }

  /* An amount never breaks. At the largest font scales, it is held to the width of the screen. */
  .narrow .number > * {
    font-size: min(1em, (100cqw - 48px) / var(--_digits) / 0.68);
  }

  .narrow .lone {
    grid-column: 1 / -1;
  }

  .narrow td[data-label] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.45em;
    align-items: baseline;
  }

  .narrow td[data-label] > * {
    min-width: 0;
  }

  /* The label has empty alt text, because a screen reader already reads the column's header. */
  .narrow td[data-label]::before {
    content: attr(data-label);
    content: attr(data-label) / '';
    min-width: 0;
    color: var(--_faint);
    font-size: 0.87em;
    white-space: normal;
  }

  /* Empty cells, and headings that the cells repeat, are only for screen readers. A heading with a search hit is
     shown. */
  :is(.ledger, .stacked) :is(td:empty, th:empty, th[data-label]:not(.marked)) {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }

  :is(.ledger, .stacked) thead tr {
    display: flex;
    flex-wrap: wrap;
    padding-block: 0 0.4em;
  }

  .ledger tr {
    grid-auto-flow: dense;
    grid-template-columns: minmax(0, 1fr) fit-content(56%);
  }

  .ledger td:is(.title, .date, .detail) {
    grid-column: 1;
  }

  .ledger td:is(.first-amount, .second-amount, .side, .balance) {
    grid-column: -2;
    justify-content: end;
    justify-self: end;
    max-width: 100%;
    text-align: end;
  }

  .ledger td.title {
    order: -1;
  }

  .ledger td:is(.detail, .side) {
    order: 1;
  }

  .ledger td.balance {
    order: 2;
  }

  .ledger td:is(.date, .detail, .balance) {
    color: var(--_faint);
    font-size: 0.87em;
  }

  .ledger td:is(.detail, .balance)[data-label]::before {
    font-size: 1em;
  }

  .ledger td:is(.first-amount, .second-amount, .side) > * {
    font-weight: 650;
  }

  .ledger.labels-under:not(.single) tr {
    grid-template-columns: minmax(0, 1fr) fit-content(45%);
  }

  .ledger.labels-under td:is(.first-amount, .second-amount)[data-label] {
    flex-flow: column-reverse;
    grid-row: span 2;
    align-items: end;
    align-self: start;
    row-gap: 0.15em;
  }

  .ledger.labels-under td:is(.first-amount, .second-amount)::before {
    max-width: 100%;
    font-size: 0.82em;
  }

  /* Mark the second column of amounts by shape. A colour would imply that we know which column is the credits. */
  .ledger td.second-amount > * {
    border-radius: 0.2em;
    outline: 1px solid transparent;
    background: var(--_tint);
    box-shadow: 0 0 0 0.18em var(--_tint);
  }

  .ledger.single tr {
    grid-template-columns: minmax(0, 1fr);
  }

  .ledger.single td.detail {
    order: 0;
  }

  .stacked td.title {
    order: -1;
    font-weight: 650;
  }

  .flow .stacked td.detail {
    text-align: end;
  }

  .stacked td[data-label] {
    justify-content: end;
  }

  .stacked td[data-label]::before {
    margin-inline-end: auto;
    text-align: start;
  }

  .folded tr {
    display: flex;
    flex-wrap: wrap;
  }

  .folded td {
    max-width: 100%;
  }

  .folded .figure {
    margin-inline-start: auto;
  }
`;
