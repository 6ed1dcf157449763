import { css } from 'lit';

export const annotationStyles = css`
  .annotations > div {
    position: absolute;
  }

  .annotations :is(a, button) {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    padding: 0;
    border: 0;
    border-radius: 2px;
    outline-color: #1a5fd0;
    outline-offset: 0;
    background: none;
    cursor: pointer;
  }

  .selecting .annotations {
    pointer-events: none;
  }

  @media (hover: hover) {
    .annotations :is(a, button):hover {
      background: rgb(26 95 208 / 0.12);
    }
  }

  /* An icon for the many notes that have no appearance of their own. */
  .pin::after {
    content: '';
    position: absolute;
    top: 0;
    right: 0;
    width: 12px;
    height: 12px;
    border: 1px solid #7a5b00;
    border-radius: 6px 6px 6px 1px;
    background: #ffd84d;
  }
`;
