import { css } from 'lit';

export const reflowStyles = css`
  .reader-frame {
    position: relative;
    flex: 1;
    min-height: 0;
    container-type: size;
  }

  .reader-frame > * {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }

  .reader-frame > canvas {
    pointer-events: none;
  }

  [part='reader'] {
    overflow: hidden auto;
    overflow-anchor: none;
    outline-offset: -2px;
    background: var(--_paper);
    color: var(--_ink);
    font-size: calc(17px * var(--_scale));
    line-height: var(--_spacing);
    direction: ltr;
    overflow-wrap: break-word;
    scrollbar-width: thin;
    --_side: max(18px, 50cqw - 19em);
  }

  [part='reader']:not([data-copy]) {
    -webkit-user-select: none;
    user-select: none;
  }

  [part='reader'] > div {
    padding: 12px var(--_side);
  }

  .book {
    overflow: hidden !important;
    touch-action: pan-y pinch-zoom;
  }

  /* Each column, with its two margins, is as wide as the view. */
  [part='reader'].book > div {
    height: 100%;
    padding: 16px 0;
    columns: 100cqw 1;
    column-fill: auto;
    column-gap: 0;
  }

  .book .flow {
    margin-inline: var(--_side);
  }

  /* Makes the last column scroll to its far edge. */
  .book > div::after {
    content: '';
    display: block;
    height: 1px;
    margin-top: -1px;
  }

  .flow :is(p, ul, table, figure) {
    margin: 0 0 0.9em;
  }

  .flow :is(h2, h3, h4, h5, h6) {
    margin: 0.9em 0 0.4em;
    font-size: 1em;
    font-weight: 650;
    line-height: 1.25;
    break-after: avoid;
  }

  .flow h2 {
    font-size: 1.5em;
  }

  .flow h3 {
    font-size: 1.25em;
  }

  .flow h4 {
    font-size: 1.1em;
  }

  .flow :is(b, th) {
    font-weight: 650;
  }

  .flow ul {
    padding: 0;
    list-style: none;
  }

  .flow li {
    margin-bottom: 0.35em;
    padding-inline-start: 1.2em;
    text-indent: -1.2em;
  }

  .flow figure {
    position: relative;
    width: 100%;
    max-height: calc(100cqh - 34px);
    margin-inline: auto;
    break-inside: avoid;
  }

  [part='reader']:not(.book) figure {
    max-height: none;
  }

  .flow canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: contain;
  }

  .flow figure:has([part~='current-match']) {
    outline: 3px solid #b84a00;
  }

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

  .flow :is(td, th) {
    padding: 0.5em 0.3em;
    text-align: start;
    vertical-align: top;
  }

  .flow td:is(.figure, .short) {
    white-space: nowrap;
  }

  /* Rather than squeeze a description further, the table is stacked. */
  .labelled td:not([class]) {
    min-width: 8em;
  }

  .flow .figure {
    text-align: end;
  }

  .stacked,
  .stacked :is(tbody, tr) {
    display: block;
  }

  .stacked tr {
    padding-block: 0.5em;
  }

  /* Each cell shows its heading, but a screen reader still needs the header row. */
  .stacked tr:first-child {
    height: 0;
    padding: 0;
    border: 0;
    overflow: clip;
  }

  .flow .stacked td {
    display: block;
    padding: 0.12em 0;
    text-align: end;
    white-space: normal;
  }

  .flow .stacked td:empty {
    padding: 0;
  }

  .stacked td:not(:empty)::before {
    content: attr(data-label);
    float: left;
    margin-right: 1em;
    opacity: 0.75;
  }

  .stacked[dir='rtl'] td::before {
    float: right;
    margin: 0 0 0 1em;
  }

  .flow mark {
    color: inherit;
  }

  .page-end {
    margin-block: 1.4em;
    padding-block: 6px;
    border-block: 1px solid var(--_line);
    font-size: 13px;
    line-height: 32px;
    text-align: center;
  }

  .page-end summary {
    cursor: pointer;
  }
`;
