import { html, nothing, render, type TemplateResult } from 'lit';
import type { Annotation, Attachment, Destination } from '../../../helper/document/page-content.js';
import { placedAt } from '../../ui/geometry.js';
import type { Words } from '../../ui/language/words.js';

export interface AnnotationActions {
  goTo(destination: Destination): void;
  /** Gets the click that is about to open an address, and may prevent it. */
  followUrl(url: string, click: MouseEvent): void;
  saveAttachment(attachment: Attachment): void;
  showNote(text: string): void;
}

/** A link that opens in a tab which knows nothing of this one. */
export function externalLink(
  url: string,
  follow: AnnotationActions['followUrl'],
  content: unknown,
): TemplateResult {
  const onClick = (event: MouseEvent) => event.button < 2 && follow(url, event);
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

/** Puts a control over each link, note and attached file of a page. */
export function renderAnnotations(
  layer: HTMLElement,
  annotations: readonly Annotation[],
  words: Words,
  actions: AnnotationActions,
): void {
  const named = (name: string) => html`<span class="unseen">${name}</span>`;
  const control = (annotation: Annotation) => {
    switch (annotation.kind) {
      case 'url':
        return externalLink(
          annotation.url,
          (url, click) => actions.followUrl(url, click),
          named(annotation.text || annotation.url),
        );
      case 'link': {
        const name = words.localize('goToPage', { page: annotation.destination.page });
        return html`<button
          type="button"
          role="link"
          title=${name}
          aria-label=${annotation.text || name}
          @click=${() => actions.goTo(annotation.destination)}
        ></button>`;
      }
      case 'attachment': {
        const name = words.localize('saveAttachment', { name: annotation.attachment.name });
        return html`<button
          type="button"
          class=${annotation.isDrawn ? nothing : 'pin'}
          title=${name}
          @click=${() => actions.saveAttachment(annotation.attachment)}
        ></button>`;
      }
      case 'note': {
        const name = `${words.localize('note')}: ${annotation.text}`;
        return annotation.text
          ? html`<button
              type="button"
              class=${annotation.isDrawn ? nothing : 'pin'}
              title=${name}
              @click=${() => actions.showNote(annotation.text)}
            ></button>`
          : nothing;
      }
    }
  };
  render(
    annotations.map((annotation) => html`<div>${control(annotation)}</div>`),
    layer,
  );
  // Set here, because a style attribute in a template breaks a strict policy.
  annotations.forEach(({ rect }, index) => {
    const box = layer.children[index] as HTMLElement;
    Object.assign(box.style, placedAt(rect));
  });
}
