import { css } from 'lit';

/** The element's own box, and what the dialog and the panels share. */
export const baseStyles = css`
  :host {
    position: relative;
    display: block;
    min-width: 0;
    min-height: 0;
    overflow: clip;
    isolation: isolate;
    background: var(--secure-pdf-background, #eceef1);
    --_focus: var(--secure-pdf-focus-color, #1a5fd0);
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  * {
    box-sizing: border-box;
  }

  /*
   * Gives the element a size wherever the host's rules give it none, such as a height of 100% of nothing.
   * As an image, it asks for a width without stopping a flex or grid column from being narrower.
   */
  .natural-size {
    display: block;
    width: 60rem;
    max-width: 100%;
    height: clamp(24rem, 80vh, 64rem);
    max-height: 100%;
  }

  .frame {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    border-radius: inherit;
  }

  .view {
    position: relative;
    flex: 1;
    min-height: 0;
    border-radius: inherit;
  }

  .print-ban {
    display: none;
  }

  /* The browser's own Print command would otherwise put the pages on paper. */
  @media print {
    .print-ban {
      display: block;
      padding: 2em;
    }

    .print-ban ~ * {
      display: none;
    }
  }

  /* Centred, but in a very tall element, near enough to the top to be seen. */
  .panel,
  .dialog-area {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    align-items: center;
    padding: 12px;
    color: var(--secure-pdf-color, #1a1f28);
    font-size: max(1em, 15px);
    line-height: 1.4;
    overflow-wrap: anywhere;
  }

  :is(.panel, .dialog-area)::before {
    content: '';
    flex: 2 0 0;
    max-height: 28vh;
  }

  :is(.panel, .dialog-area)::after {
    content: '';
    flex: 3 0 0;
  }

  h2,
  p {
    margin: 0;
  }

  h2 {
    font-size: 1.125em;
    font-weight: 600;
    line-height: 24px;
  }

  :focus-visible {
    outline: 2px solid var(--_focus);
    outline-offset: 2px;
  }

  .button {
    min-height: 44px;
    padding: 8px 18px;
    border: 1px solid;
    border-radius: 8px;
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 600;
    cursor: pointer;
    touch-action: manipulation;
  }

  .icon-button {
    display: grid;
    flex: none;
    place-items: center;
    width: 44px;
    height: 44px;
    padding: 0;
    border: 0;
    border-radius: 8px;
    outline-offset: -2px;
    background: none;
    color: inherit;
    cursor: pointer;
    touch-action: manipulation;
  }

  @media (hover: hover) {
    :is(.button, .icon-button):hover {
      background-image: linear-gradient(rgb(128 128 128 / 0.12) 0 0);
    }
  }

  .icon {
    flex: none;
    width: 24px;
    height: 24px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .spinner {
    border: 2px solid;
    border-top-color: transparent;
    border-radius: 50%;
    animation:
      appear 0.1s 0.15s both,
      spin 0.9s 0.15s linear infinite;
  }

  /* For screen readers only. */
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    .spinner {
      animation: appear 0.1s 0.15s both;
    }
  }
`;
