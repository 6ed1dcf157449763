import { nothing, type TemplateResult } from 'lit';
import type { Destination } from '../../../helper/document/page-content.js';
import type { OutlineEntry } from '../../../helper/document/paged-document.js';
import type { Viewer } from '../../core/viewer.js';
import { externalLink } from '../annotations/external-link.js';
import { html } from '../../ui/html.js';
import { ICONS } from '../../ui/icons.js';

/** An outline with at most this many entries starts fully expanded. */
const OPEN_UP_TO = 30;

const flatten = (entries: readonly OutlineEntry[]): OutlineEntry[] =>
  entries.flatMap((entry) => [entry, ...flatten(entry.children)]);

/** The entries that the user has folded or unfolded. */
const toggled = new WeakSet<OutlineEntry>();

export function renderOutline(
  viewer: Viewer,
  outline: readonly OutlineEntry[],
  labels: readonly string[] | null | undefined,
  goTo: (destination: Destination) => void,
): TemplateResult {
  const all = flatten(outline);
  const reached = all.filter(({ page }) => page !== null && page <= viewer.view.page);
  const current = reached.reduce<OutlineEntry | undefined>(
    (best, entry) => ((entry.page ?? 0) > (best?.page ?? 0) ? entry : best),
    undefined,
  );

  const item = (entry: OutlineEntry): TemplateResult => {
    const { title, page, top, url, children } = entry;
    const isOpen = all.length <= OPEN_UP_TO !== toggled.has(entry);
    const toggle = () => {
      if (!toggled.delete(entry)) toggled.add(entry);
      viewer.requestUpdate();
    };
    const name = html`<span class="name"><bdi>${title || url}</bdi></span>`;
    let target: TemplateResult = html`<span class="item">${name}</span>`;
    if (url) target = externalLink(viewer, url, name);
    else if (page !== null) {
      target = html`<button
        type="button"
        class="item"
        aria-current=${entry === current ? 'location' : nothing}
        @click=${() => goTo({ page, top: top ?? 0 })}
      >
        ${name} <small>${labels?.[page - 1] || page}</small>
      </button>`;
    }
    const fold = html`<button
      type="button"
      class="icon-button fold"
      aria-label=${title || viewer.words.localize('outline')}
      aria-expanded=${isOpen}
      @click=${toggle}
    >
      ${ICONS.down}
    </button>`;
    return html`<li>
      <div class=${children.length > 0 ? nothing : 'leaf'}>
        ${children.length > 0 ? fold : nothing}${target}
      </div>
      ${isOpen && children.length > 0 ? list(children) : nothing}
    </li>`;
  };
  const list = (entries: readonly OutlineEntry[]) =>
    html`<ul>
      ${entries.map(item)}
    </ul>`;
  return html`<div class=${all.length > outline.length ? 'nested' : ''}>${list(outline)}</div>`;
}
