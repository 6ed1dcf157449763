import { css } from 'lit';

export const menuStyles = css`
  dialog {
    inset: auto;
    width: 304px;
    margin: 0;
    padding: 0;
    overflow: auto;
    overscroll-behavior: contain;
    border: 1px solid var(--_line);
    border-radius: 12px;
    background: var(--_surface);
    color: inherit;
    box-shadow: 0 8px 28px rgb(0 0 0 / 0.2);
    font-size: 15px;
    font-variant-numeric: tabular-nums;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }

  dialog::backdrop {
    background: none;
  }

  .section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    padding: 6px;
  }

  .view {
    border-top: 1px solid var(--_line);
  }

  .steppers {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
  }

  .fold > span {
    flex: 1;
  }

  /* The reason must stay readable. */
  .item[aria-disabled='true']:has(small) {
    color: var(--_quiet);
    opacity: 1;
  }

  .item:has(small) > .icon {
    opacity: 0.5;
  }

  .item small {
    display: block;
    font-size: 13px;
  }

  .choices {
    padding: 8px 6px 6px;
  }

  .choices > span {
    display: block;
    margin: 0 4px 6px;
    color: var(--_quiet);
    font-size: 13px;
  }

  .choices > div {
    display: flex;
    flex-wrap: wrap;
    border-radius: 9px;
    background: var(--_tint);
  }

  .choices button {
    flex: 1 1 auto;
    min-height: 44px;
    padding: 4px 6px;
    border: 1px solid transparent;
    border-radius: 9px;
    outline-offset: -2px;
    background: none;
    color: inherit;
    font: inherit;
    font-size: 14px;
    cursor: pointer;
  }

  .choices [aria-pressed='true'] {
    border-color: var(--_focus);
    background: var(--_surface);
  }

  @media (forced-colors: active) {
    .choices [aria-pressed='true'] {
      border: 3px solid Highlight;
    }
  }
`;
