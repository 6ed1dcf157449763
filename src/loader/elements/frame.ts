import { nothing, type TemplateResult } from 'lit';
import type { Region } from '../core/feature.js';
import { fullScreenOf } from '../features/full-screen/full-screen.js';
import { html } from '../ui/html.js';
import { defineOnce } from './define-once.js';
import type { ElementViewer } from './element-viewer.js';
import { SecurePdfThumbnails } from './thumbnails/secure-pdf-thumbnails.js';
import { SecurePdfToolbar } from './toolbar/secure-pdf-toolbar.js';

/** The element's shadow tree: the toolbar, the page view, and the regions that features fill. */
export function renderFrame(viewer: ElementViewer): TemplateResult {
  const { options, session, document, words } = viewer;
  const fill = (region: Region) => viewer.features.map(({ regions }) => regions?.[region]?.() || nothing);
  const isFilled = (content: unknown[]) => content.some((each) => each !== nothing);
  const cover = viewer.language.loading ? [] : fill('cover');
  const [side, view] = [fill('side'), fill('view')];
  // The host may have registered the viewer alone.
  if (isFilled(side)) defineOnce('secure-pdf-thumbnails', SecurePdfThumbnails);
  return html`
    <svg class="natural-size" aria-hidden="true"></svg>
    <div
      class="frame"
      data-page-theme=${viewer.view.appearance.pageTheme}
      lang=${options.t ? nothing : words.language}
      dir=${words.direction ?? nothing}
      @keydown=${viewer.onShortcut}
      @escape-key=${viewer.endSelection}
    >
      ${session.permissions?.print === false ? html`<p class="print-ban">${words.localize('printForbidden')}</p>` : nothing}
      ${options.toolbar || fullScreenOf(viewer).isOn ? renderToolbar(viewer) : nothing} ${fill('banner')}
      ${viewer.notices.render(document?.damage, words)}
      <div class="body">
        <div class="content" ?inert=${Boolean(document) && isFilled(cover)}>
          ${side}
          <div class="main">
            ${fill('top')} ${view}
            <div class="view" ?hidden=${isFilled(view)}>${viewer.view.render()}</div>
          </div>
        </div>
        ${cover}
      </div>
      ${viewer.announcer.render()}
    </div>
  `;
}

/** The control that takes focus for the whole element, apart from the password field. */
export function mainControl(root: ShadowRoot | null): HTMLElement | null | undefined {
  const find = (selector: string) => root?.querySelector<HTMLElement>(selector);
  return (
    find('.panel button') ??
    find('.panel [role=alert]') ??
    find('.content:not([inert]) :is([part=reader], :not([hidden]) > [part=viewport]:not([hidden]))')
  );
}

function renderToolbar({ element }: ElementViewer): TemplateResult {
  defineOnce('secure-pdf-toolbar', SecurePdfToolbar);
  return html`
    <secure-pdf-toolbar part="toolbar" exportparts="toolbar-button, menu" .viewer=${element}>
      <slot name="toolbar-start" slot="start"></slot>
      <slot name="toolbar-end" slot="end"></slot>
      <slot name="toolbar-menu" slot="menu"></slot>
    </secure-pdf-toolbar>
  `;
}
