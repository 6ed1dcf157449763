import { css } from 'lit';

/** Inside a field, one point is four CSS pixels: see `MAGNIFIED` in field-control.ts. */
export const formStyles = css`
  /* The host's font styles must not be inherited, or a value would not fit its field. */
  .form-fields {
    all: initial;
    visibility: inherit;
    forced-color-adjust: none;
    -webkit-text-size-adjust: none;
    text-size-adjust: none;
    --_accent: #1a5fd0;
    --_wrong: #c5221f;
    --_wash: rgb(26 95 208 / 0.09);
    color-scheme: light;
  }

  [data-page-theme='dark'] .form-fields {
    --_accent: #8ab4ff;
    --_wrong: #ff8a80;
    --_wash: rgb(138 180 255 / 0.12);
    color-scheme: dark;
  }

  [data-page-theme='sepia'] .form-fields {
    --_wash: rgb(255 255 255 / 0.4);
  }

  .selecting .form-fields {
    pointer-events: none;
  }

  .form-field {
    position: absolute;
    overflow: clip;
    background-color: var(--secure-pdf-field-background, var(--_wash));
    font-kerning: none;
    font-variant-ligatures: none;
  }

  .form-field.framed {
    background: linear-gradient(var(--secure-pdf-field-background, var(--_wash)) 0 0) var(--_fill);
    box-shadow: inset 0 0 0 var(--_inset) var(--_border);
  }

  .form-field[data-type='radio'] {
    border-radius: 50%;
  }

  .form-field:is([data-type='button'], [inert]) {
    background: none;
  }

  @media (hover: hover) {
    .form-field:hover {
      outline: 3px solid var(--_accent);
    }
  }

  .form-field.missing {
    outline: 6px solid var(--_wrong);
  }

  .form-field:focus-within {
    z-index: 1;
    outline: 6px solid var(--_accent);
    outline-offset: 2px;
  }

  .form-field > * {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    padding: 0 var(--_side);
    border: 0;
    border-radius: 0;
    outline: none;
    background: none;
    color: inherit;
    font: inherit;
    text-align: inherit;
    appearance: none;
    cursor: pointer;
  }

  .form-field > :is([type='text'], [type='password'], textarea) {
    cursor: text;
    -webkit-user-select: text;
    user-select: text;
  }

  .form-field > textarea {
    padding-block: var(--_top);
    overflow-wrap: anywhere;
    scrollbar-width: none;
    resize: none;
  }

  .form-field > .shown {
    display: grid;
    align-content: center;
    white-space: pre;
    pointer-events: none;
  }

  .form-field:is([data-type='checkbox'], [data-type='radio']) > .shown {
    width: var(--_square);
    height: var(--_square);
    margin: auto;
    padding: 0;
    background: currentColor;
    print-color-adjust: exact;
  }

  .form-field:is([data-type='checkbox'], [data-type='radio']) {
    overflow: visible;
  }

  .form-field > :is([type='checkbox'], [type='radio']) {
    inset: calc(-1 * var(--_reach));
    width: calc(100% + 2 * var(--_reach));
    height: calc(100% + 2 * var(--_reach));
  }

  .form-field[data-type='text'] > :focus {
    max-width: var(--_room, none);
  }

  /* One cell wider than the field, so that the caret after the last character does not scroll the text. */
  .form-field[data-type='comb'] > input {
    width: calc(100% + 2 * var(--_cell));
    padding: 0 0 0 calc(var(--_start) + (var(--_cell) - 1ch) / 2);
    letter-spacing: calc(var(--_cell) - 1ch);
  }

  .form-field[data-type='comb'] > .shown {
    left: calc(var(--_cell) + var(--_inset) / 2);
    background: linear-gradient(to left, var(--_border) var(--_inset), transparent 0) 0 0 / var(--_cell) 100%;
    translate: calc(-1 * var(--_cell));
  }

  .form-field:is([data-type='combo'], [data-type='editable']) > :not(select) {
    padding-right: calc(var(--_side) + var(--_arrow));
  }

  .form-field:is([data-type='combo'], [data-type='editable'])::before {
    content: '';
    position: absolute;
    top: 50%;
    right: calc(var(--_inset) + 0.2 * var(--_arrow));
    width: calc(0.6 * var(--_arrow));
    height: calc(0.36 * var(--_arrow));
    background: currentColor;
    clip-path: polygon(0 0, 100% 0, 50% 100%);
    opacity: 0.7;
    translate: 0 -50%;
  }

  /* A native menu uses the control's font size. So the control is invisible with a normal font, and another element
     shows its text. */
  .form-field:is(.menu, [data-type='editable']) > select {
    background: var(--_paper);
    color: var(--_ink);
    font: 16px system-ui;
    opacity: 0;
  }

  .form-field[data-type='editable'] > select {
    left: auto;
    width: calc(var(--_arrow) + var(--_side));
    padding: 0;
  }

  .form-field[data-type='list'] > * {
    inset: var(--_inset);
    width: calc(100% - 2 * var(--_inset));
    height: calc(100% - 2 * var(--_inset));
    padding: 0;
    scrollbar-color: var(--_edge) transparent;
  }

  .form-field[data-type='list'] > .shown {
    align-content: start;
    padding: 0 8px;
  }

  .form-field[data-type='list']:not(.menu) option {
    display: flex;
    align-items: center;
    height: 1.15em;
    min-height: 0;
    padding: 0 8px;
  }

  /* Browsers ignore the background colour of a selected option, but not its background image. */
  .form-field[data-type='list']:not(.menu) option:checked {
    background: linear-gradient(var(--_accent) 0 0);
    color: var(--_paper);
    -webkit-text-fill-color: var(--_paper);
  }

  .form-buttons {
    display: flex;
    align-items: center;
    gap: 8px;
  }

  .form-bar {
    display: flex;
    flex: none;
    order: 1;
    align-items: center;
    padding: 2px 4px;
    border-top: 1px solid var(--_line);
    background: var(--_surface);
  }

  .form-bar span {
    flex: 1;
    min-width: 0;
    padding-inline: 8px;
    overflow: hidden;
    color: var(--_quiet);
    font-size: 14px;
    text-align: center;
    line-height: 18px;
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }

  /* There is little room above a keyboard, and the page indicator would cover the next label. */
  .form-bar ~ .view [part='page-indicator'] {
    display: none;
  }

  .form-bar .button {
    padding-inline: 14px;
    border: 0;
    outline-offset: -2px;
    color: var(--_focus);
  }
`;
