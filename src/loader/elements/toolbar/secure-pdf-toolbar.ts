import { css, type CSSResultGroup } from 'lit';
import { CompanionElement, type CompanionView } from '../companion/companion-element.js';
import { controlStyles } from '../../ui/control.styles.js';

/**
 * The toolbar of a `<secure-pdf>`, for placing elsewhere in the page.
 *
 * @slot start - The host's buttons, at its start.
 * @slot end - The host's buttons, at its end.
 * @slot menu - The host's buttons, in its menu.
 *
 * @csspart toolbar-button - Each of its buttons.
 * @csspart menu - Its menu.
 */
export class SecurePdfToolbar extends CompanionElement {
  static override get styles(): CSSResultGroup {
    return [
      controlStyles,
      css`
        :host {
          display: block;
          min-width: 0;
          min-height: 48px;
          background: var(--_surface);
          color: var(--_color);
        }
      `,
    ];
  }

  /** @internal */
  protected override async createView(): Promise<CompanionView> {
    const [{ Toolbar }] = await Promise.all([import('./toolbar.js'), this.target?.loadToolbarItems()]);
    return new Toolbar(this);
  }
}
