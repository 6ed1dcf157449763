import { css } from 'lit';

export const pictureStyles = css`
  .flow figure {
    position: relative;
    break-inside: avoid;
    /* Until it is enlarged, a picture takes at most 1.6 CSS pixels for each point, times the font scale. */
    --_fitted: min(100cqw - 2 * var(--_side), var(--_points) * 1.6px * max(1, var(--_scale)));
    --_zoom: 1;
  }

  /* It must fit a column, with its buttons. */
  .book .flow figure {
    --_fitted: min(
      100cqw - 2 * var(--_side),
      var(--_points) * 1.6px * max(1, var(--_scale)),
      max(40px, 100cqh - 92px) * var(--_ratio)
    );
  }

  .flow .pane {
    display: flex;
    overflow: hidden;
    outline-offset: -2px;
    scrollbar-width: thin;
    scrollbar-color: var(--_edge) transparent;
  }

  .flow .sheet {
    position: relative;
    flex: none;
    width: calc(min(100%, var(--_fitted)) * var(--_zoom));
    aspect-ratio: var(--_ratio);
    margin: auto;
    overflow: hidden;
    isolation: isolate;
  }

  .flow .sheet canvas {
    position: absolute;
  }

  .flow .bands {
    position: absolute;
    z-index: 1;
    inset: 0;
    pointer-events: none;
    forced-color-adjust: none;
  }

  .flow .bands > div {
    position: absolute;
  }

  .flow .enlarged .pane {
    overflow-x: auto;
    overscroll-behavior-x: contain;
    cursor: grab;
    -webkit-user-select: none;
    user-select: none;
  }

  .flow .of-text .picture {
    overflow: clip;
    border-radius: 8px;
    outline: 1px solid var(--_line);
  }

  .flow .of-text .pane {
    padding-block: 6px;
  }

  .flow .tools {
    display: none;
    justify-content: end;
    font-size: 14px;
    pointer-events: none;
  }

  .flow :is(.with-tools, .enlarged) .tools {
    display: flex;
  }

  /* The buttons stay in view while a tall picture scrolls by. */
  .flow :is(.of-text, .enlarged) .tools {
    position: sticky;
    bottom: 0;
    background: linear-gradient(var(--_tint) 0 0) var(--_paper);
    pointer-events: auto;
  }

  .flow .tools button {
    display: flex;
    gap: 6px;
    width: auto;
    min-width: 44px;
    padding-inline: 10px;
    font: inherit;
    pointer-events: auto;
  }

  .flow .tools [aria-disabled] {
    opacity: 0.38;
    cursor: default;
  }

  /* The figure keeps its room in the column while the picture covers the view. */
  .book .flow figure {
    height: calc(var(--_fitted) / var(--_ratio));
  }

  .book .flow figure.with-tools {
    height: calc(var(--_fitted) / var(--_ratio) + 56px);
  }

  .book .flow .enlarged .picture {
    position: fixed;
    z-index: 1;
    inset: 0;
    display: flex;
    flex-direction: column;
    border-radius: 0;
    background: var(--_paper);
  }

  .book .flow .enlarged .pane {
    flex: 1;
    overflow: auto;
    touch-action: none;
  }

  /* Hide the picture of a table that fits. */
  .flow .as-table .picture {
    display: none;
  }

  [part='reader'] .flow figure.as-table {
    height: auto;
    break-inside: auto;
  }

  /* A match in small print is easy to miss. */
  .flow figure:not(.as-table):has(mark[part~='current-match']) {
    outline: 3px solid #b84a00;
  }
`;
