import { css } from 'lit';

export const textStyles = css`
  /* Nothing of the host's type may come through, or the text would not lie on its picture. */
  .text {
    all: initial;
    position: absolute;
    top: 0;
    left: 0;
    overflow: clip;
    contain: strict;
    transform-origin: 0 0;
    color: transparent;
    line-height: 1;
    white-space: pre;
    visibility: inherit;
    cursor: inherit;
    forced-color-adjust: none;
    -webkit-text-size-adjust: none;
    text-size-adjust: none;
  }

  .text span,
  .text br {
    position: absolute;
    top: 0;
    left: 0;
    transform-origin: 0 0;
  }

  .text,
  .text * {
    -webkit-user-select: none;
    user-select: none;
  }

  [data-copy] .text * {
    -webkit-user-select: text;
    user-select: text;
    cursor: text;
  }

  .text ::selection {
    background: rgb(26 95 208 / 0.28);
    color: transparent;
  }
`;
