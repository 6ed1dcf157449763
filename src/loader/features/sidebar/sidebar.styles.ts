import { css } from 'lit';

export const sidebarStyles = css`
  [part='sidebar'] {
    z-index: 3;
    display: flex;
    flex: none;
    flex-direction: column;
    width: 280px;
    max-width: 88%;
    border-inline-end: 1px solid var(--_line);
    background: var(--_surface);
    font-size: 14px;
    line-height: 1.3;
  }

  .scrim {
    display: none;
  }

  @container (max-width: 699px) {
    [part='sidebar'] {
      position: absolute;
      inset-block: 0;
    }

    .scrim {
      position: absolute;
      z-index: 2;
      inset: 0;
      display: block;
      background: rgb(15 18 24 / 0.4);
    }
  }

  .tabs {
    display: flex;
    justify-content: space-between;
    padding: 2px 4px;
    border-bottom: 1px solid var(--_line);
  }

  [role='tablist'] {
    display: flex;
  }

  [role='tabpanel'] {
    flex: 1;
    min-height: 0;
    overflow: auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }

  secure-pdf-thumbnails {
    height: 100%;
  }

  [role='tabpanel'] ul {
    margin: 0;
    padding: 6px;
    list-style: none;
  }

  [role='tabpanel'] ul ul {
    padding: 0;
    padding-inline-start: 14px;
  }

  [role='tabpanel'] li > div {
    display: flex;
  }

  /* There can be thousands, and only those in view need a layout. */
  li.mark {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 48px;
  }

  [role='tabpanel'] a {
    flex: 1;
    padding: 13px 10px;
    outline-offset: -2px;
    color: inherit;
    overflow-wrap: anywhere;
  }

  .name {
    flex: 1;
    overflow-wrap: anywhere;
  }

  [role='tabpanel'] small {
    display: block;
    color: var(--_quiet);
    font-size: 13px;
  }

  .item[aria-current] {
    background-color: var(--_tint);
    font-weight: 600;
  }

  .nested .leaf {
    padding-inline-start: 32px;
  }

  .icon-button.fold {
    width: 32px;
    background-color: transparent;
    color: var(--_quiet);
    box-shadow: none;
  }

  .fold[aria-expanded='false'] .icon {
    rotate: -90deg;
  }

  [dir='rtl'] .fold[aria-expanded='false'] .icon {
    rotate: 90deg;
  }
`;
