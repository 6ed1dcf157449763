import { css } from 'lit';

export const searchStyles = css`
  [part='search-bar'] {
    justify-content: end;
    display: flex;
    align-items: center;
    padding: 2px 4px;
    border-bottom: 1px solid var(--_line);
    background: var(--_surface);
  }

  [part='search-bar'] input {
    flex: 1;
    width: 0;
    max-width: 320px;
    height: 38px;
    margin: 0;
    padding: 0 8px;
    border: 1px solid var(--_edge);
    border-radius: 8px;
    outline-offset: -2px;
    background: none;
    color: inherit;
    font: inherit;
    font-size: 16px;
    appearance: none;
  }

  [part='search-bar'] ::placeholder {
    color: var(--_quiet);
    opacity: 1;
  }

  ::-webkit-search-cancel-button {
    display: none;
  }

  [part='search-bar'] [role='status'] {
    padding-inline: 8px 2px;
    color: var(--_quiet);
    font-size: 13px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
`;
