import { css } from 'lit';
import { BUTTON_PX, LABEL_PX } from './row-fitting.js';

export const toolbarStyles = css`
  [role='toolbar'] {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    padding: 2px 4px;
    font-size: 14px;
    font-variant-numeric: tabular-nums;
  }

  .fixed,
  .middle,
  .stepper,
  .page-box {
    display: flex;
    align-items: center;
  }

  .middle {
    flex: 1;
    justify-content: center;
  }

  /* It lies over the row, so that nothing moves while a selection is dragged. */
  .context-bar {
    position: absolute;
    inset: 0;
    display: flex;
    align-items: center;
    justify-content: center;
    background: var(--_surface);
  }

  .context-bar > span {
    margin-inline-end: 8px;
  }

  .labelled {
    display: flex;
    gap: 6px;
    width: auto;
    max-width: ${BUTTON_PX + LABEL_PX}px;
    padding-inline: 10px;
    font: inherit;
  }

  .labelled > span,
  .context-bar > span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  output {
    width: 52px;
    text-align: center;
  }

  .page-box {
    gap: 6px;
    padding-inline: 6px;
    color: var(--_quiet);
    white-space: nowrap;
  }

  input {
    width: 52px;
    height: 36px;
    padding: 0 4px;
    border: 1px solid var(--_edge);
    border-radius: 6px;
    outline-offset: -1px;
    background: none;
    color: var(--_color);
    font: inherit;
    text-align: center;
    text-overflow: ellipsis;
  }

  /* iOS zooms the page in on a field with smaller text. */
  @media (pointer: coarse) {
    .page-box {
      font-size: 16px;
    }
  }

  input:disabled {
    opacity: 0.4;
  }
`;
