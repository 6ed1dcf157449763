import { css } from 'lit';

export const viewportStyles = css`
  [part='viewport'] {
    position: absolute;
    inset: 0;
    /* The layout counts on the whole box, so a host's padding would cut the pages off. */
    padding: 0 !important;
    overflow: auto;
    /* Pages are placed from the left, whatever the host's direction, and the layout keeps the place itself. */
    direction: ltr;
    overflow-anchor: none;
    scrollbar-gutter: stable;
    scrollbar-width: thin;
    outline: none;
    -webkit-tap-highlight-color: transparent;
    -webkit-user-select: none;
    user-select: none;
  }

  /* Drawn over the pages, which would cover an outline of the scroller itself. */
  [part='viewport']:focus-visible + .focus-ring {
    position: absolute;
    inset: 0;
    border-radius: inherit;
    outline: 2px solid var(--_focus);
    outline-offset: -2px;
    pointer-events: none;
  }

  [part='viewport']:not(.zoomed) {
    overflow-x: hidden;
  }

  .zoomable {
    touch-action: pan-x pan-y;
  }

  .zoomable.zoomed {
    touch-action: none;
    overscroll-behavior-x: contain;
    cursor: grab;
  }

  .zoomable.zoomed:active {
    cursor: grabbing;
  }

  /* It clips, so that transforming the stage never changes how far the viewport scrolls. */
  .extent {
    position: relative;
    min-height: 100%;
    overflow: clip;
    touch-action: inherit;
  }

  .stage {
    position: absolute;
    top: 0;
    left: 0;
    transform-origin: 0 0;
  }

  .stage.moving {
    will-change: transform;
  }

  [part='page'] {
    position: absolute;
    background: #fff;
    box-shadow: 0 1px 3px rgb(0 0 0 / 0.16);
    forced-color-adjust: none;
  }

  [part='page'] canvas {
    position: absolute;
    top: 0;
    left: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }

  [part='page'] .notice {
    padding-inline-end: 12px;
  }
`;
