import { css } from 'lit';

export const layerStyles = css`
  .layers {
    position: absolute;
    top: 0;
    left: 0;
    transform-origin: 0 0;
  }

  /* The host's font styles must not be inherited, or the text would not line up with the page's picture. */
  .text {
    all: initial;
    position: absolute;
    inset: 0;
    overflow: clip;
    contain: strict;
    color: transparent;
    line-height: 1;
    white-space: pre;
    visibility: inherit;
    cursor: inherit;
    forced-color-adjust: none;
    -webkit-text-size-adjust: none;
    text-size-adjust: none;
  }

  .run,
  .text br {
    position: absolute;
    top: 0;
    left: 0;
    transform-origin: 0 0;
  }

  .text br {
    font-size: 0;
  }

  .text,
  .text * {
    -webkit-user-select: none;
    user-select: none;
  }

  [data-copy] .text * {
    -webkit-user-select: text;
    user-select: text;
  }

  /* Only screen readers use these, so they take no part in a selection. */
  .layers .text .found-table,
  .layers .text .found-table * {
    position: absolute;
    font-size: 1px;
    pointer-events: none;
    -webkit-user-select: none;
    user-select: none;
  }

  [data-copy] .run {
    cursor: text;
  }

  /* A selection can start a little outside the words. */
  .run::before,
  .run::after {
    content: '';
    position: absolute;
    z-index: -1;
    top: 0;
    height: 100%;
    width: 0.7em;
  }

  .run::before {
    inset-inline-end: 100%;
  }

  .run::after {
    inset-inline-start: 100%;
  }

  /* While a selection is dragged, each run extends to the next, so that crossing a gap does not select the rest of
     the page. */
  .selecting .run::after {
    inset-inline-start: 0;
    width: 200em;
    height: 200em;
  }

  .text ::selection {
    background: rgb(26 95 208 / 0.28);
    color: transparent;
  }

  [part~='match'] {
    border-radius: 0.12em;
    background: rgb(255 208 0 / 0.42);
    color: inherit;
  }

  [part~='current-match'] {
    outline: 0.1em solid #b84a00;
    background: rgb(255 128 0 / 0.38);
  }
`;
