import { css } from 'lit';

/** In CSS pixels. */
export const CELL = { width: 124, height: 168 };
export const PICTURE = { width: 104, height: 132 };

export const thumbnailStyles = css`
  [role='listbox'] {
    position: absolute;
    inset: 0;
    overflow: hidden scroll;
    outline-offset: -2px;
    scrollbar-width: thin;
    font-size: 13px;
  }

  [role='listbox']::before {
    content: '';
    display: block;
    height: calc(var(--_length) + 12px);
  }

  [part='thumbnail'] {
    position: absolute;
    top: calc(var(--_along) + 12px);
    inset-inline-start: calc(100% * var(--_across) / var(--_per-line));
    display: grid;
    justify-items: center;
    gap: 6px;
    width: calc(100% / var(--_per-line));
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
  }

  [aria-orientation='horizontal'] {
    overflow: auto hidden;
  }

  [aria-orientation='horizontal']::before {
    width: var(--_length);
    height: 1px;
  }

  [aria-orientation='horizontal'] [part='thumbnail'] {
    top: 10px;
    inset-inline-start: var(--_along);
    width: ${CELL.width}px;
  }

  .picture {
    display: flex;
    align-items: end;
    height: ${PICTURE.height}px;
  }

  canvas,
  .blank {
    max-width: ${PICTURE.width}px;
    max-height: ${PICTURE.height}px;
    border-radius: 2px;
    box-shadow: 0 0 0 1px var(--_line);
  }

  .blank {
    display: grid;
    place-items: center;
    width: 93px;
    height: 100%;
    background: var(--_tint);
  }

  [aria-selected='true'] :is(canvas, .blank) {
    outline: 2px solid var(--_focus);
    outline-offset: 2px;
  }

  span {
    max-width: 90%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [aria-selected='true'] span {
    font-weight: 600;
  }

  @media print {
    .picture {
      visibility: hidden;
    }
  }
`;
