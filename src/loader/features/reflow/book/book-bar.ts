import { css, svg, type TemplateResult } from 'lit';
import { html } from '../../../ui/html.js';
import { icon, iconButton } from '../../../ui/icons.js';
import type { Words } from '../../../ui/language/words.js';
import { canTurn, type Progress } from './screens.js';

const BACK = icon(svg`<path d="M14.5 6.5L9 12l5.5 5.5"/>`);
const ON = icon(svg`<path d="M9.5 6.5L15 12l-5.5 5.5"/>`);

export function describeProgress(words: Words, { page, pageCount, screen, screens }: Progress): string {
  return words.localize(screens > 1 ? 'screenOf' : 'pageOf', { page, count: pageCount, screen, screens });
}

/** The bar under the paged layout. Until there is `progress` to show, it only takes up its room. */
export function renderBookBar(
  words: Words,
  progress: Progress | undefined,
  turn: (step: 1 | -1) => void,
): TemplateResult {
  const done = progress ? (progress.page - 1 + progress.screen / progress.screens) / progress.pageCount : 0;
  return html`
    <div part="reader-bar">
      <progress aria-hidden="true" .value=${done}></progress>
      ${iconButton(BACK, words.localize('previousScreen'), () => turn(-1), !canTurn(progress, -1))}
      <span dir="auto">${progress && describeProgress(words, progress)}</span>
      ${iconButton(ON, words.localize('nextScreen'), () => turn(1), !canTurn(progress, 1))}
    </div>
  `;
}

export const bookBarStyles = css`
  [part='reader-bar'] {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    height: 46px;
    padding: 2px 4px 0;
    background: var(--_paper);
    color: var(--_faint);
    font-size: 13px;
    font-variant-numeric: tabular-nums;
    line-height: 1.2;
    text-align: center;
    -webkit-user-select: none;
    user-select: none;
  }

  /* A fixed width keeps the buttons still as the words change. */
  [part='reader-bar'] span {
    flex: 0 1 24em;
  }

  [part='reader-bar'] [aria-disabled] {
    opacity: 0.38;
    cursor: default;
  }

  /* The first is for browsers that lack :dir(), which also follows the host's direction. */
  [dir='rtl'] [part='reader-bar'] .icon {
    scale: -1 1;
  }

  [part='reader-bar']:dir(rtl) .icon {
    scale: -1 1;
  }

  [part='reader-bar'] progress {
    position: absolute;
    inset: 0 0 auto;
    width: 100%;
    height: 2px;
    border: 0;
    appearance: none;
    background: var(--_line);
    color: inherit;
  }

  [part='reader-bar'] progress::-webkit-progress-bar {
    background: none;
  }

  [part='reader-bar'] progress::-webkit-progress-value {
    background: currentColor;
  }

  [part='reader-bar'] progress::-moz-progress-bar {
    background: currentColor;
  }
`;
