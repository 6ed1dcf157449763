import type { TemplateResult } from 'lit';
import { askHost } from '../../core/base/events.js';
import type { Viewer } from '../../core/viewer.js';
import { html } from '../../ui/html.js';

/** A link that opens in a tab with no access to this one, unless the host cancels `pdf-link`. */
export function externalLink({ element }: Viewer, url: string, content: unknown): TemplateResult {
  const onClick = (click: MouseEvent) => {
    if (click.button < 2 && !askHost(element, 'pdf-link', { url })) click.preventDefault();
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
