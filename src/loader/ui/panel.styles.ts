import { css } from 'lit';

export const panelStyles = css`
  .card {
    display: grid;
    justify-items: center;
    gap: 8px;
    max-width: 26em;
    min-height: 0;
    padding: 8px;
    overflow: auto;
    text-align: center;
    text-wrap: balance;
  }

  .card > .icon {
    width: 36px;
    height: 36px;
    margin-bottom: 4px;
    stroke-width: 1.4;
  }

  .card p {
    font-size: 0.9375em;
  }

  .card .button {
    margin-top: 10px;
  }

  /* A quick load should not flash a message. */
  .loading {
    animation: appear 0.2s 0.15s both;
  }

  .loading .spinner,
  .loading progress {
    height: 28px;
  }

  .loading .spinner {
    width: 28px;
  }

  .loading progress {
    width: 220px;
    max-width: 100%;
    accent-color: currentColor;
  }

  .card:focus {
    outline: none;
  }

  .notice {
    position: relative;
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: 44px;
    padding-inline: 12px 4px;
    border-bottom: 1px solid #e3c27a;
    background: #fff6e0;
    color: #5c4300;
    font-size: max(0.875em, 13px);
    line-height: 1.35;
  }

  :host([data-dark]) .frame > .notice {
    border-color: #6b5415;
    background: #3a2e0c;
    color: #ffe7a8;
  }

  .notice p {
    flex: 1;
    max-height: 30vh;
    padding-block: 8px;
    overflow: auto;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }

  /* A notice that has a button. */
  .offer {
    flex-wrap: wrap;
    justify-content: end;
    row-gap: 0;
  }

  .offer p {
    min-width: 40%;
  }

  .offer .button {
    margin-block: 8px;
    padding: 0 14px;
  }

  .offer .button:last-child {
    margin-inline-end: 8px;
  }

  @media print {
    .offer .button {
      display: none;
    }
  }

  .amount {
    min-height: 1.4em;
    font-variant-numeric: tabular-nums;
  }
`;
