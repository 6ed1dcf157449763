import { css } from 'lit';

export const signatureStyles = css`
  .signatures {
    display: flex;
    flex-direction: column;
    max-height: 60%;
    border-bottom: 1px solid var(--_line);
    background: var(--_surface);
    font-size: max(0.875em, 13px);
    line-height: 1.35;
    overflow-wrap: anywhere;
  }

  [data-tone] {
    --_accent: var(--_quiet);
  }

  [data-tone='good'] {
    --_accent: #14713f;
  }

  [data-tone='caution'] {
    --_accent: #7a5400;
    --_fill: #fff6e0;
  }

  [data-tone='warning'] {
    --_accent: #b3261e;
    --_fill: #b3261e;
  }

  :host([data-dark]) [data-tone='good'] {
    --_accent: #74d69d;
  }

  :host([data-dark]) [data-tone='caution'] {
    --_accent: #ffe7a8;
    --_fill: #3a2e0c;
  }

  :host([data-dark]) [data-tone='warning'] {
    --_accent: #ffb4ab;
  }

  .signature-line {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    background: var(--_fill, none);
  }

  [data-tone='caution'] > .signature-line {
    color: var(--_accent);
  }

  [data-tone='warning'] > .signature-line {
    --_accent: #fff;
    --_focus: #fff;
    color: #fff;
    font-weight: 600;
  }

  .summary {
    display: flex;
    flex: 1 1 14em;
    align-items: center;
    gap: 10px;
    min-height: 44px;
    padding: 2px 12px;
    border: 0;
    outline-offset: -4px;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
  }

  button.summary {
    cursor: pointer;
    touch-action: manipulation;
  }

  .summary > span {
    margin-inline-end: auto;
  }

  .sentences {
    display: grid;
    align-items: center;
  }

  .sentences > span {
    grid-area: 1 / 1;
  }

  .room {
    visibility: hidden;
  }

  .room .sentence::before {
    content: attr(data-text);
  }

  /* A narrow line breaks between sentences. */
  .sentence {
    display: inline-block;
  }

  .signatures .icon {
    width: 20px;
    height: 20px;
    color: var(--_accent);
  }

  .summary[aria-expanded='true'] .icon:last-child {
    rotate: 180deg;
  }

  .signatures .button {
    padding: 0 14px;
  }

  .signature-line .button {
    margin-block: 6px;
    margin-inline: 42px 12px;
  }

  .signature-details {
    min-height: 0;
    overflow: auto;
    overscroll-behavior: contain;
    border-top: 1px solid var(--_line);
    outline-offset: -2px;
  }

  .signature-details :is(ol, ul, h3, dl, dd) {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .signature-details ol > li {
    display: grid;
    justify-items: start;
    gap: 10px;
    padding: 14px 12px;
  }

  .signature-details ol > li + li {
    border-top: 1px solid var(--_line);
  }

  .signature-details h3 {
    font-size: 1em;
    font-weight: 600;
  }

  .signature-details ul {
    display: grid;
    gap: 6px;
  }

  .signature-details ul > li {
    display: flex;
    gap: 10px;
  }

  .signature-details dl {
    display: grid;
    grid-template-columns: fit-content(45%) 1fr;
    gap: 2px 16px;
    justify-self: stretch;
    max-width: 40em;
    margin-inline-start: 30px;
  }

  .signature-details dt {
    color: var(--_quiet);
  }

  .signature-details .button {
    margin-inline-start: 30px;
  }

  @media (forced-colors: active) {
    [data-tone='warning'] > .signature-line {
      border: 3px solid;
    }
  }

  /* On paper, a reassuring line could be forged, so only warnings and cautions are printed. */
  @media print {
    .signatures:not([data-tone='warning'], [data-tone='caution']),
    .signature-details,
    .signatures .button {
      display: none;
    }

    .signatures[data-tone] > .signature-line {
      --_accent: #000;
      background: none;
      color: #000;
    }
  }
`;
