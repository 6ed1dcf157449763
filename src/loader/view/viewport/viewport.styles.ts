import { css } from 'lit';

export const viewportStyles = css`
  .frame {
    --_paper: #fff;
    --_ink: #1a1f28;
  }

  [data-page-theme='dark'] {
    --_paper: rgb(27 29 33);
    --_ink: rgb(230 231 233);
  }

  [data-page-theme='sepia'] {
    --_paper: rgb(244 235 214);
    --_ink: rgb(46 36 24);
  }

  [part='viewport'] {
    position: absolute;
    inset: 0;
    /* The layout uses the whole box, so a host's padding would cut the pages off. */
    padding: 0 !important;
    border: 0 !important;
    overflow: auto;
    /* Pages are placed from the left, whatever the host's direction, and the layout does its own scroll anchoring. */
    direction: ltr;
    overflow-anchor: none;
    scrollbar-width: none;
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

  [part='viewport']::-webkit-scrollbar {
    display: none;
  }

  /* 8px in a view under 600px wide, and 16px otherwise. */
  .probe {
    position: absolute;
    visibility: hidden;
    --_usual: clamp(8px, (100% - 599px) * 99, 16px);
  }

  .spare-canvas {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: clip;
    opacity: 0.01;
  }

  .probe.gap {
    width: var(--secure-pdf-page-gap, var(--_usual));
  }

  .probe.margin {
    width: var(--secure-pdf-page-margin, var(--_usual));
  }

  .zoomable {
    touch-action: pan-x pan-y;
  }

  .swipeable {
    touch-action: pan-y pinch-zoom;
  }

  .swipeable.zoomable {
    touch-action: pan-y;
  }

  :is(.zoomable, .swipeable).zoomed {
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
    overflow: clip;
    border-radius: var(--secure-pdf-page-radius, 0);
    background: var(--_paper);
    /* No blur by default: in WebKit, a blurred shadow cuts the scrolling frame rate to a quarter. */
    box-shadow: var(--secure-pdf-page-shadow, 0 0.5px 0 1px rgb(0 0 0 / 0.07));
    forced-color-adjust: none;
  }

  [data-page-theme='dark'] [part='page'] {
    outline: 1px solid var(--_line);
  }

  [part='page'] :is(canvas, .preview) {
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

  /* An overlay with no data-rect stays hidden. */
  [part='page'] ::slotted(*) {
    position: absolute !important;
    box-sizing: border-box !important;
    margin: 0 !important;
    visibility: hidden;
  }

  [part='page'] ::slotted([data-movable]) {
    -webkit-touch-callout: none;
  }

  [part='page'] ::slotted([data-moving]) {
    box-shadow: 0 4px 16px rgb(0 0 0 / 0.35);
    cursor: grabbing !important;
  }
`;
