import { html, type TemplateResult } from 'lit';
import type { Viewer } from '../../core/viewer.js';

/** A link that opens in a tab with no access to this one, unless the host cancels `pdf-link`. */
export function externalLink({ element }: Viewer, url: string, content: unknown): TemplateResult {
  const onClick = (click: MouseEvent) => {
    const event = new CustomEvent('pdf-link', {
      detail: { url },
      bubbles: true,
      composed: true,
      cancelable: true,
    });
    if (click.button < 2 && !element.dispatchEvent(event)) click.preventDefault();
  };
  return html`<a
    href=${url}
    title=${url}
    target="_blank"
    rel="noopener noreferrer"
    draggable="false"
    @click=${onClick}
    @auxclick=${onClick}
    >${content}</a
  >`;
}
