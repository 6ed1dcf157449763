import { css } from 'lit';

export const exportStyles = css`
  /* Above the sidebar, and clear of the page indicator. */
  .export {
    position: absolute;
    z-index: 4;
    inset: auto 12px 56px;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 4px 16px;
    max-width: 24em;
    margin-inline: auto;
    padding: 12px 16px;
    border: 1px solid rgb(128 136 148 / 0.55);
    border-radius: 12px;
    background: var(--_surface);
    box-shadow: 0 6px 28px rgb(0 0 0 / 0.28);
    font-size: max(0.875em, 14px);
    line-height: 1.35;
  }

  #exporting {
    font-weight: 600;
  }

  .export.loading progress {
    width: 100%;
    height: 14px;
  }

  .export .amount {
    color: var(--_quiet);
  }

  .export .button {
    grid-area: 1 / 2 / span 3;
  }

  @media print {
    .export {
      display: none;
    }
  }
`;
