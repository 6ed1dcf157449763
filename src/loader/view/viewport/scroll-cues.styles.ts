import { css } from 'lit';

export const cueStyles = css`
  .cues {
    position: absolute;
    inset: 0;
    overflow: clip;
    opacity: 0;
    pointer-events: none;
    transition: opacity 0.25s;
  }

  .cues:is(.awake, .dragging) {
    opacity: 1;
    transition: none;
  }

  [part='page-indicator'] {
    position: absolute;
    bottom: 18px;
    left: 50%;
    padding: 6px 12px;
    border: 1px solid rgb(255 255 255 / 0.25);
    border-radius: 99px;
    background: #2b303a;
    color: #fff;
    font-size: 13px;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    line-height: 1.2;
    white-space: nowrap;
    direction: ltr;
    translate: -50%;
  }

  /* The touch target is much larger than the visible thumb. */
  [part='scroll-thumb'] {
    position: absolute;
    color: rgb(104 112 124);
    touch-action: none;
    --_reach: 16px;
  }

  @media (any-pointer: coarse) {
    [part='scroll-thumb'] {
      --_reach: 32px;
    }
  }

  .awake [part='scroll-thumb'],
  .dragging [part='scroll-thumb'] {
    pointer-events: auto;
  }

  [part='scroll-thumb'].y {
    top: 0;
    inset-inline-end: 0;
    width: var(--_reach);
    height: var(--_length);
    translate: 0 var(--_offset);
  }

  [part='scroll-thumb'].x {
    bottom: 0;
    left: 0;
    width: var(--_length);
    height: var(--_reach);
    translate: var(--_offset);
  }

  [part='scroll-thumb']::after {
    content: '';
    position: absolute;
    inset: 2px;
    border: 1px solid rgb(255 255 255 / 0.7);
    border-radius: 9px;
    background: currentColor;
    forced-color-adjust: none;
  }

  .y::after {
    width: 6px;
    margin-inline-start: auto;
  }

  .x::after {
    height: 6px;
    margin-top: auto;
  }

  @media (hover: hover) {
    .cues:has([part='scroll-thumb']:hover) {
      opacity: 1;
    }

    [part='scroll-thumb'] {
      pointer-events: auto;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    .cues {
      transition: none;
    }
  }

  @media print {
    .cues {
      display: none;
    }
  }
`;
