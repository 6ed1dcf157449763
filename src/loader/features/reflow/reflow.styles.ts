import { css } from 'lit';

export const reflowStyles = css`
  .main {
    --_faint: #565f6b;
  }

  [data-page-theme='dark'] .main {
    --_faint: #b0b8c4;
  }

  [data-page-theme='sepia'] .main {
    --_faint: #625542;
  }

  .reader-frame {
    position: relative;
    flex: 1;
    min-height: 0;
    container-type: size;
    /* Makes this the containing block of an enlarged picture, which has a fixed position. */
    contain: layout;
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
    isolation: isolate;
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

  /* The current page is the one at the top of the view, so the last page needs room to scroll there. */
  [part='reader']:not(.book) .last {
    min-height: calc(100cqh - 24px);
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

  .flow mark {
    color: inherit;
  }

  /* Every mark gets the same system colours. An empty one lies over a picture, which must show through. */
  @media (forced-colors: active) {
    .flow mark:not(:empty) {
      color: MarkText;
    }

    .flow mark[part~='current-match']:not(:empty) {
      outline: 3px solid CanvasText;
      background: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }

  .page-end {
    margin-block: 1.4em;
    padding-block: 6px;
    border-block: 1px solid var(--_line);
    font-size: 13px;
    line-height: 32px;
    text-align: center;
  }

  /* The bar names the page. Neither that name nor a last margin should take a screen of its own. */
  .book div.page-end {
    display: none;
  }

  .book .flow > :nth-last-child(-n + 2),
  .book .flow > :nth-last-child(2) :is(li:last-child, table) {
    margin-bottom: 0;
  }

  .page-end summary {
    cursor: pointer;
  }
`;
