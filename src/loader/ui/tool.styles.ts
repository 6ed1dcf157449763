import { css } from 'lit';

/** The buttons and list rows of the toolbar, the sidebar, the search bar and the form bar. */
export const toolStyles = css`
  .icon-button:is([aria-expanded='true'], [aria-selected='true'], [aria-pressed='true']) {
    background-color: var(--_tint);
    color: var(--_focus);
  }

  .icon-button[aria-selected='true'] {
    border-radius: 8px 8px 0 0;
    box-shadow: inset 0 -2px var(--_focus);
  }

  :is(.icon-button, .item)[aria-disabled='true'] {
    opacity: 0.38;
    cursor: default;
  }

  /* A row of a menu or a list. */
  .item {
    display: flex;
    align-items: center;
    gap: 12px;
    width: 100%;
    min-width: 0;
    min-height: 44px;
    padding: 6px 10px;
    border: 0;
    border-radius: 8px;
    outline-offset: -2px;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
  }

  .item[aria-pressed='true'] {
    color: var(--_focus);
    font-weight: 600;
  }

  button.item {
    cursor: pointer;
    touch-action: manipulation;
  }

  [dir='rtl'] .mirrored {
    scale: -1 1;
  }

  @media (forced-colors: active) {
    .icon-button:is([aria-expanded='true'], [aria-selected='true'], [aria-pressed='true']),
    .item[aria-current] {
      border: 2px solid Highlight;
    }

    :is(.icon-button, .item)[aria-disabled='true'] {
      color: GrayText;
      opacity: 1;
    }
  }
`;
