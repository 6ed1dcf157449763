import { css } from 'lit';

export const dialogStyles = css`
  [part='dialog'] {
    position: static;
    flex: 0 1 auto;
    width: 360px;
    max-width: 100%;
    min-height: 0;
    margin: 0;
    padding: 22px;
    overflow: auto;
    border: 1px solid transparent;
    border-radius: 14px;
    background-color: var(--_dialog-background);
    background-clip: border-box;
    color: var(--_dialog-color);
    box-shadow:
      0 0 0 1px rgb(0 0 0 / 0.06),
      0 8px 24px rgb(0 0 0 / 0.12);
    text-align: start;
    --_focus: var(--secure-pdf-focus-color, var(--_dialog-color));
  }

  [part='dialog']:modal {
    position: fixed;
    max-width: calc(100% - 24px);
    max-height: 80%;
    /* High enough to stay clear of a phone's keyboard. */
    margin: 14vh auto auto;
  }

  [part='dialog']::backdrop {
    background: rgb(15 18 24 / 0.55);
  }

  #dialog-title {
    display: flex;
    flex-wrap: wrap;
    gap: 0 10px;
  }

  /* With large text, the title goes under its icon, so that a long word fits. */
  #dialog-title span {
    flex: 1 1 7em;
  }

  #dialog-title .icon {
    height: 1.333em;
  }

  #dialog-hint {
    margin-top: 8px;
    font-size: 0.875em;
    white-space: pre-line;
  }

  dialog label {
    display: block;
    margin: 18px 0 6px;
    font-size: 0.875em;
    font-weight: 600;
  }

  .field {
    position: relative;
  }

  dialog input {
    width: 100%;
    height: max(46px, 1.75em);
    margin: 0;
    padding: 0 46px 0 12px;
    border: 1px solid;
    border-color: color-mix(in srgb, currentColor 55%, transparent);
    border-radius: 8px;
    background: none;
    color: inherit;
    font: inherit;
    /* The field has the direction of the password, but lines up with the dialog. */
    text-align: left;
    /* iOS zooms the page in on a field with smaller text. */
    font-size: max(16px, 1em);
  }

  .right-to-left input {
    padding: 0 12px 0 46px;
    text-align: right;
  }

  dialog input:focus-visible {
    outline-offset: -1px;
  }

  dialog input[aria-invalid='true'] {
    border-color: var(--_error-color);
    outline-color: var(--_error-color);
  }

  input::-ms-reveal {
    display: none;
  }

  .reveal {
    position: absolute;
    top: calc(50% - 22px);
    inset-inline-end: 1px;
  }

  .reveal:focus-visible {
    outline-offset: -4px;
  }

  /* Reserve a line, so that the buttons do not move when a message appears. */
  .messages {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    column-gap: 12px;
    min-height: 1.4em;
    margin: 6px 0 10px;
    font-size: 0.875em;
  }

  [part='password-error'] {
    color: var(--_error-color);
    font-weight: 600;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 10px;
  }

  .actions .button {
    flex: 1 1 7em;
    /* Two buttons that would break their words get a row each. */
    min-width: fit-content;
  }

  dialog [name='dialog-help']::slotted(*) {
    margin: 6px 0 -12px;
  }

  [part='close-button'] {
    border-color: color-mix(in srgb, currentColor 30%, transparent);
    background-color: var(--_close-background);
    color: var(--_close-color);
  }

  [part='submit-button'] {
    position: relative;
    border-color: transparent;
    background-color: var(--_submit-background);
    color: var(--_submit-color);
  }

  [part='submit-button'] .spinner {
    position: absolute;
    inset: 0;
    width: 20px;
    height: 20px;
    margin: auto;
  }

  button[aria-busy='true'] {
    cursor: progress;
  }

  [aria-busy='true'] span:first-child {
    animation: appear 0.1s 0.15s reverse both;
  }
`;
