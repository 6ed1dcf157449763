import { nothing, render } from 'lit';
import type { Annotation, Destination } from '../../../helper/document/page-content.js';
import type { MountedPage, PageLayer } from '../../core/feature.js';
import type { Viewer } from '../../core/viewer.js';
import { placedAt } from '../../ui/geometry.js';
import { html } from '../../ui/html.js';
import type { Words } from '../../ui/language/words.js';
import { annotationStyles } from './annotations.styles.js';
import { externalLink } from './external-link.js';

/** Puts a control over each link, note and attached file of a page. */
const layer: PageLayer = {
  styles: [annotationStyles],
  attach(viewer, scroller) {
    const drawn = new WeakMap<MountedPage, { element: HTMLElement; words: Words }>();
    const goTo = (destination: Destination) => {
      // Move focus first, because the focused link is removed when its page scrolls away.
      scroller.focus({ preventScroll: true });
      viewer.view.goTo(destination);
    };
    return (pages) => {
      for (const page of pages) {
        const before = drawn.get(page);
        if (!page.annotations || before?.words === viewer.words) continue;
        const element =
          before?.element ?? Object.assign(document.createElement('div'), { className: 'annotations' });
        if (!before) page.text?.element.after(element);
        renderControls(viewer, element, page.annotations, goTo);
        drawn.set(page, { element, words: viewer.words });
      }
    };
  },
};

export default layer;

function renderControls(
  viewer: Viewer,
  element: HTMLElement,
  annotations: readonly Annotation[],
  goTo: (destination: Destination) => void,
): void {
  const { words } = viewer;
  const named = (name: string) => html`<span class="unseen">${name}</span>`;
  const control = (annotation: Annotation) => {
    switch (annotation.kind) {
      case 'url':
        return externalLink(viewer, annotation.url, named(annotation.text || annotation.url));
      case 'link': {
        const name = words.localize('goToPage', { page: annotation.destination.page });
        return html`<button
          type="button"
          role="link"
          title=${name}
          aria-label=${annotation.text || name}
          @click=${() => goTo(annotation.destination)}
        ></button>`;
      }
      case 'attachment': {
        const name = words.localize('saveAttachment', { name: annotation.attachment.name });
        return html`<button
          type="button"
          class=${annotation.isDrawn ? nothing : 'pin'}
          title=${name}
          @click=${() => viewer.reportFailure(viewer.actions.downloadAttachment(annotation.attachment), 'attachment')}
        ></button>`;
      }
      case 'note': {
        const name = `${words.localize('note')}: ${annotation.text}`;
        return annotation.text
          ? html`<button
              type="button"
              class=${annotation.isDrawn ? nothing : 'pin'}
              title=${name}
              @click=${() => viewer.notify(annotation.text)}
            ></button>`
          : nothing;
      }
    }
  };
  render(
    annotations.map((annotation) => html`<div>${control(annotation)}</div>`),
    element,
  );
  // Set from script, because a strict Content Security Policy blocks style attributes.
  annotations.forEach(({ rect }, index) => {
    const box = element.children[index] as HTMLElement;
    Object.assign(box.style, placedAt(rect));
  });
}
