import { css } from 'lit';

/** The element's own box, and what the dialog and the panels share. */
export const frameStyles = css`
  :host {
    position: relative;
    display: block;
    min-width: 0;
    min-height: 0;
    overflow: clip;
    isolation: isolate;
    background: var(--_background);
  }

  :host([data-fills-window]) {
    position: fixed !important;
    z-index: 2147483647 !important;
    inset: 0 !important;
    width: auto !important;
    max-width: none !important;
    height: auto !important;
    max-height: none !important;
    margin: 0 !important;
    padding: 0;
    border: 0 !important;
    border-radius: 0 !important;
    color: inherit;
  }

  /*
   * Gives the element a size wherever the host's rules give it none, such as height: 100% in a parent with no height.
   * It is an SVG because a replaced element can ask for a width and still let a flex or grid column be narrower.
   */
  .natural-size {
    display: block;
    width: 960px;
    max-width: 100%;
    height: clamp(384px, 80vh, 1024px);
    max-height: 100%;
  }

  .frame {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    border-radius: inherit;
    color: var(--_color);
    /* The host's size, up to twice the usual. Above that it is a unit for rem layouts, such as 100px, and gives 16px. */
    font-size: min(1em, max(16px, (32.1px - 1em) * 1000));
  }

  [part='toolbar'] {
    flex: none;
    box-sizing: content-box;
    border-bottom: 1px solid var(--_line);
  }

  .body,
  .content,
  .main,
  .view {
    position: relative;
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
    border-radius: inherit;
  }

  .content {
    container-type: size;
    isolation: isolate;
  }

  .main {
    flex-direction: column;
  }

  .content[inert] {
    opacity: 0.06;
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
    line-height: 1.333;
  }

  [name='dialog-help']::slotted(*) {
    display: block;
    margin: 0;
    padding-block: 12px;
    color: inherit;
    font-size: 0.9375em;
    text-align: center;
  }

  .spinner {
    border: 2px solid;
    border-top-color: transparent;
    border-radius: 50%;
    animation:
      appear 0.1s 0.15s both,
      spin 0.9s 0.15s linear infinite;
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
