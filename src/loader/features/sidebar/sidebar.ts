import { html, type TemplateResult } from 'lit';
import type { Attachment } from '../../../helper/document/page-content.js';
import { safeFileName } from '../../../helper/source/source-name.js';
import { moveFocus } from '../../ui/arrow-keys.js';
import { defineOnce } from '../../elements/define-once.js';
import { DocumentQuery } from '../../core/document-query.js';
import { iconButton, ICONS } from '../../ui/icons.js';
import type { SecurePdf } from '../../elements/secure-pdf.js';
import { SecurePdfThumbnails } from '../../elements/thumbnails/secure-pdf-thumbnails.js';
import { TOOL_ICONS } from '../../ui/tool-icons.js';
import { renderMarks } from './mark-items.js';
import { renderOutline } from './outline.js';
import { sidebarStyles } from './sidebar.styles.js';

export type SidebarTab = 'thumbnails' | 'outline' | 'attachments' | 'marks';

/** Thumbnails, the outline, attachments and marks, in tabs. In a narrow element it lies over the pages. */
export class Sidebar {
  readonly styles = [sidebarStyles];
  readonly #viewer: SecurePdf;
  readonly #outline;
  readonly #attachments;
  readonly #labels;

  constructor(viewer: SecurePdf) {
    // The host may have registered the viewer alone.
    defineOnce('secure-pdf-thumbnails', SecurePdfThumbnails);
    this.#viewer = viewer;
    this.#outline = new DocumentQuery(viewer, (document) => document.getOutline());
    this.#attachments = new DocumentQuery(viewer, (document) => document.getAttachments());
    this.#labels = new DocumentQuery(viewer, (document) => document.getPageLabels());
  }

  render(): TemplateResult {
    const viewer = this.#viewer;
    const { words, openDocument: document } = viewer;
    const outline = this.#outline.of(document) ?? [];
    const attachments = this.#attachments.of(document) ?? [];
    const panels: Record<SidebarTab, false | (() => TemplateResult)> = {
      thumbnails: () =>
        html`<secure-pdf-thumbnails
          exportparts="thumbnail"
          .viewer=${viewer}
          @page-picked=${this.closeIfOverlaying}
        ></secure-pdf-thumbnails>`,
      outline:
        outline.length > 0 &&
        (() =>
          renderOutline(viewer, outline, this.#labels.of(document), (destination) => {
            viewer.goTo(destination);
            this.closeIfOverlaying();
          })),
      marks:
        viewer.marks.bookmarks.length + viewer.marks.highlights.length > 0 &&
        document !== undefined &&
        (() => renderMarks(viewer, document, this.closeIfOverlaying)),
      attachments:
        attachments.length > 0 &&
        (() =>
          html`<ul>
            ${attachments.map((attachment) => this.#attachment(attachment))}
          </ul>`),
    };
    const tabs = (Object.keys(panels) as SidebarTab[]).filter((name) => panels[name]);
    const shown = tabs.find((name) => name === viewer.sidebar) ?? 'thumbnails';
    const tab = (name: SidebarTab) => html`
      <button
        type="button"
        role="tab"
        class="icon-button"
        id=${name}
        title=${words.localize(name)}
        aria-label=${words.localize(name)}
        aria-selected=${name === shown}
        tabindex=${name === shown ? 0 : -1}
        @click=${() => (viewer.sidebar = name)}
      >
        ${TOOL_ICONS[name]}
      </button>
    `;
    return html`
      <div part="sidebar" role="group" aria-label=${words.localize('sidebar')} @keydown=${this.#onKey}>
        <div class="tabs">
          <div
            role="tablist"
            @keydown=${(event: KeyboardEvent) => moveFocus(event, 'button', 'across')?.click()}
          >
            ${tabs.map(tab)}
          </div>
          ${iconButton(ICONS.close, words.localize('closeSidebar'), this.#close)}
        </div>
        <div role="tabpanel" aria-labelledby=${shown}>${(panels[shown] || undefined)?.()}</div>
      </div>
      <div class="scrim" @click=${this.#close}></div>
    `;
  }

  #attachment(attachment: Attachment): TemplateResult {
    const viewer = this.#viewer;
    const name = safeFileName(attachment.name);
    const text = html`<span class="name"
      ><bdi>${name}</bdi><small><bdi>${attachment.description}</bdi></small></span
    >`;
    const button = html`<button
      type="button"
      class="item"
      title=${viewer.words.localize('saveAttachment', { name })}
      @click=${() => viewer.saveAttachment(attachment)}
    >
      ${text}${TOOL_ICONS.download}
    </button>`;
    return html`<li>${viewer.noDownload ? html`<span class="item">${text}</span>` : button}</li>`;
  }

  readonly #close = () => (this.#viewer.sidebar = null);

  /** Closes the sidebar if it lies over what the reader has just asked for. */
  readonly closeIfOverlaying = () => {
    if (this.#viewer.renderRoot.querySelector<HTMLElement>('.scrim')?.offsetWidth) this.#close();
  };

  readonly #onKey = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.#close();
  };
}
