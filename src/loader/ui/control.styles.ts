import { css } from 'lit';

/** The theme, and the controls that all three elements use. */
export const controlStyles = css`
  :host {
    --_background: var(--secure-pdf-background, #eceef1);
    --_surface: var(--secure-pdf-surface, #fff);
    --_color: var(--secure-pdf-color, #1a1f28);
    --_focus: var(--secure-pdf-focus-color, #1a5fd0);
    --_quiet: var(--secure-pdf-color, #565f6b);
    --_edge: rgb(128 136 148);
    --_line: rgb(128 136 148 / 0.3);
    --_tint: rgb(128 136 148 / 0.14);
    color-scheme: light;
  }

  :host([data-dark]) {
    --_background: var(--secure-pdf-background, #14171c);
    --_surface: var(--secure-pdf-surface, #23272f);
    --_color: var(--secure-pdf-color, #e9ecf0);
    --_focus: var(--secure-pdf-focus-color, #8ab4ff);
    --_quiet: var(--secure-pdf-color, #b0b8c4);
    color-scheme: dark;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  * {
    box-sizing: border-box;
  }

  /* In a right-to-left page whose language we lack, English keeps its own word order. */
  :host > :not([dir]) :is(.panel, dialog, [role='search'], .export) :not(input) {
    unicode-bidi: plaintext;
  }

  /* That text still follows the page's alignment. */
  :where(dialog :is(p, label, span)) {
    text-align: -webkit-match-parent;
    text-align: match-parent;
  }

  :focus-visible {
    outline: 2px solid var(--_focus);
    outline-offset: 2px;
  }

  /* A click on a blank part focuses the element itself. Tab stops there only while it is loading. */
  :host(:not([status='loading'])) {
    outline: none;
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
    :is(.button, .icon-button, button.item):not([aria-disabled='true']):hover {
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

  /* For screen readers only. */
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
