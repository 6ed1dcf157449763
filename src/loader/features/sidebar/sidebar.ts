import { svg, type TemplateResult } from 'lit';
import type { Attachment } from '../../../helper/document/page-content.js';
import { safeFileName } from '../../../helper/source/file-name.js';
import { moveFocus } from '../../ui/arrow-keys.js';
import { DocumentQuery } from '../../core/document-query.js';
import { onEscape } from '../../host/escape-key.js';
import { html } from '../../ui/html.js';
import { icon, iconButton, ICONS } from '../../ui/icons.js';
import { toolStyles } from '../../ui/tool.styles.js';
import type { Viewer } from '../../core/viewer.js';
import type { SidebarTab } from '../../core/base/options.js';
import { marksOf } from '../marks/marks.js';
import { renderMarks } from './mark-items.js';
import { renderOutline } from './outline.js';
import { sidebarStyles } from './sidebar.styles.js';

const TAB_ICONS = {
  thumbnails: icon(svg`<path d="M5 4.5h5.5v6H5ZM13.5 4.5H19v6h-5.5ZM5 13.5h5.5v6H5ZM13.5 13.5H19v6h-5.5Z"/>`),
  outline: icon(svg`<path d="M4.5 6.5h15M9 12h10.5M9 17.5h10.5M4.5 12h.5M4.5 17.5h.5"/>`, 'mirrored'),
  attachments: icon(
    svg`<path d="M17 8v7.5a5 5 0 0 1-10 0V7a3.25 3.25 0 0 1 6.5 0v8.25a1.5 1.5 0 0 1-3 0V8"/>`,
  ),
  marks: ICONS.bookmark,
};

/** Thumbnails, the outline, attachments and marks, in tabs. In a narrow element it lies over the pages. */
export class Sidebar {
  readonly styles = [toolStyles, sidebarStyles];
  readonly #viewer: Viewer;
  readonly #onJump: () => void;
  readonly #outline;
  readonly #attachments;
  readonly #labels;

  /** `onJump` is called when the user has picked somewhere to go. */
  constructor(viewer: Viewer, onJump: () => void) {
    this.#onJump = onJump;
    this.#viewer = viewer;
    this.#outline = new DocumentQuery(viewer, (document) => document.getOutline());
    this.#attachments = new DocumentQuery(viewer, (document) => document.getAttachments());
    this.#labels = new DocumentQuery(viewer, (document) => document.getPageLabels());
  }

  render(): TemplateResult {
    const viewer = this.#viewer;
    const { words, options, document } = viewer;
    const { bookmarks, highlights } = marksOf(viewer).list;
    const outline = this.#outline.of(document) ?? [];
    const attachments = this.#attachments.of(document) ?? [];
    const panels: Record<SidebarTab, false | (() => TemplateResult)> = {
      thumbnails: () =>
        html`<secure-pdf-thumbnails
          exportparts="thumbnail"
          .viewer=${viewer.element}
          @page-picked=${this.#onJump}
        ></secure-pdf-thumbnails>`,
      outline:
        outline.length > 0 &&
        (() =>
          renderOutline(viewer, outline, this.#labels.of(document), (destination) => {
            viewer.view.goTo(destination);
            this.#onJump();
          })),
      marks:
        bookmarks.length + highlights.length > 0 &&
        document !== undefined &&
        (() => renderMarks(viewer, document, this.#onJump)),
      attachments:
        attachments.length > 0 &&
        (() =>
          html`<ul>
            ${attachments.map((attachment) => this.#attachment(attachment))}
          </ul>`),
    };
    const tabs = (Object.keys(panels) as SidebarTab[]).filter((name) => panels[name]);
    const shown = tabs.find((name) => name === options.sidebar) ?? 'thumbnails';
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
        @click=${() => (options.sidebar = name)}
      >
        ${TAB_ICONS[name]}
      </button>
    `;
    return html`
      <div
        part="sidebar"
        role="group"
        aria-label=${words.localize('sidebar')}
        @escape-key=${onEscape(this.#close)}
      >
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
      @click=${() => viewer.reportFailure(viewer.actions.downloadAttachment(attachment), 'attachment')}
    >
      ${text}${ICONS.download}
    </button>`;
    return html`<li>${viewer.options.noDownload ? html`<span class="item">${text}</span>` : button}</li>`;
  }

  readonly #close = () => (this.#viewer.options.sidebar = null);
}
