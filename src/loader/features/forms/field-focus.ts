import { onAbort } from '../../../helper/base/cancellation.js';
import type { Widget } from '../../../helper/document/form.js';
import { isOn } from '../../../helper/forms/text/field-values.js';
import type { Viewer } from '../../core/viewer.js';
import { flatTree, isTabbable } from '../../host/tab-stop.js';
import type { ControlLayers } from './control-layers.js';
import type { FieldControl } from './field-control.js';
import { FieldRevealer } from './field-revealer.js';

const takesFocus = ({ isReadOnly, action }: Widget) => !isReadOnly || action !== undefined;

/** Moves focus between fields, including those on pages that are not mounted yet. */
export class FieldFocus {
  readonly #viewer: Viewer;
  readonly #layers: ControlLayers;
  #open: { scroller: HTMLElement; revealer: FieldRevealer } | undefined;
  #current: FieldControl | undefined;
  #isMoving = false;

  constructor(viewer: Viewer, layers: ControlLayers) {
    this.#viewer = viewer;
    this.#layers = layers;
  }

  /** The control that has focus, or had it before the form's bar did. */
  get current(): FieldControl | undefined {
    const active = this.#viewer.renderRoot.activeElement;
    if (!active?.closest('.form-bar')) this.#current = this.#layers.controlAt(active);
    return this.#current?.element.isConnected ? this.#current : undefined;
  }

  /** It listens until the document is locked or closed. */
  listen(scroller: HTMLElement): void {
    if (this.#open) return;
    const viewer = this.#viewer;
    const { signal } = viewer;
    const revealer = new FieldRevealer(viewer, scroller, () => this.current);
    this.#open = { scroller, revealer };
    onAbort(signal, () => (this.#open = this.#current = undefined));
    // Capture at the window, to run before a host's focus trap, which does not know about fields on unmounted pages.
    addEventListener('keydown', this.#onTab, { capture: true, signal });
    scroller.addEventListener('keydown', this.#onEnter, { signal });
    scroller.addEventListener('escape-key', this.#onEscape, { signal });
    scroller.addEventListener('focusin', this.#onFocus, { signal });
    // During `focusout` no element has focus, even if it is moving to another field, so update afterwards.
    viewer.renderRoot.addEventListener('focusout', () => setTimeout(() => viewer.requestUpdate()), {
      signal,
    });
  }

  /** The next or previous field. Push buttons are skipped. */
  neighbour(step: 1 | -1): Widget | undefined {
    const from = this.current?.widget;
    return from && this.#stopsFrom(from, step).find(({ action }) => !action);
  }

  step(step: 1 | -1): void {
    const next = this.neighbour(step);
    if (next) this.#goTo(next);
  }

  goToField(name: string): void {
    const widget = this.#layers.form?.controlled().find((each) => each.name === name && takesFocus(each));
    if (widget) this.#goTo(widget);
  }

  /** Takes focus from the field, which puts a phone's keyboard away. */
  leave(): void {
    this.#open?.scroller.focus({ preventScroll: true, focusVisible: false });
    this.#open?.revealer.zoomBack();
  }

  /** The tab stops after or before a widget, nearest first. A radio group is one stop: its selected button, or else its first. */
  #stopsFrom(from: Widget | undefined, step: 1 | -1): Widget[] {
    const { form } = this.#layers;
    if (!form) return [];
    const all = form.controlled().filter(takesFocus);
    const groups = new Map<string, Widget>();
    for (const widget of all) {
      const field = form.fields.get(widget.name);
      if (field?.type === 'radio' && (!groups.has(field.name) || isOn(field, form.valueOf(field), widget)))
        groups.set(field.name, widget);
    }
    if (step < 0) all.reverse();
    return all
      .slice(from ? all.indexOf(from) + 1 : 0)
      .filter(
        (widget) =>
          !groups.has(widget.name) || (groups.get(widget.name) === widget && widget.name !== from?.name),
      );
  }

  /** This must be synchronous, because a phone shows its keyboard only if focus moves during a tap. */
  #goTo(widget: Widget): void {
    const known = this.#layers.controlOf(widget);
    if (!known || known.element.closest('[inert]')) this.#viewer.view.goToPage(widget.page);
    const input = this.#layers.controlOf(widget)?.input;
    this.#isMoving = true;
    input?.focus({ preventScroll: true });
    this.#isMoving = false;
    if (input instanceof HTMLInputElement && input.selectionStart !== null) input.select();
  }

  readonly #onFocus = (event: FocusEvent) => {
    if (!this.current) return;
    // Otherwise the element would treat this as focus arriving by Tab from outside.
    if (this.#isMoving) event.stopPropagation();
    // Update later, or the bar could appear under the finger and receive the tap's click.
    setTimeout(() => this.#viewer.requestUpdate());
    this.#open?.revealer.reveal(this.#isMoving);
  };

  readonly #onEnter = (event: KeyboardEvent) => {
    const { target } = event;
    // Safari sends `compositionend` before the Enter that confirms an input method's word. That Enter has `keyCode`
    // 229.
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else identifies it
    if (event.key !== 'Enter' || event.isComposing || event.keyCode === 229) return;
    if (!this.current || !(target instanceof HTMLInputElement)) return;
    event.preventDefault();
    if (this.neighbour(1)) this.step(1);
    else this.leave();
  };

  /** The first Escape leaves the field, so that it does not close a host's modal with the form in it. */
  readonly #onEscape = (event: Event) => {
    if (!this.current) return;
    event.preventDefault();
    event.stopPropagation();
    this.leave();
  };

  readonly #onTab = (event: KeyboardEvent) => {
    const scroller = this.#open?.scroller;
    // WebKitGTK gives Shift+Tab no `key`.
    if ((event.key !== 'Tab' && event.code !== 'Tab') || event.ctrlKey || event.altKey || event.metaKey)
      return;
    if (!scroller?.matches(':focus-within') || event.isComposing) return;
    const step = event.shiftKey ? -1 : 1;
    const next = this.#stopForTab(scroller, step);
    if (!next) return;
    event.preventDefault();
    event.stopPropagation();
    this.#goTo(next);
  };

  /**
   * The field that Tab should go to. `undefined` leaves the key to the browser: there are no more fields, or a link or
   * an overlay comes first.
   */
  #stopForTab(scroller: HTMLElement, step: 1 | -1): Widget | undefined {
    const order = [scroller, ...flatTree(scroller)];
    const from = order.filter((each) => each.matches(':focus')).at(-1) ?? scroller;
    if (from === scroller && step < 0) return undefined;
    const pageOf = (element: Element) => {
      const page = order
        .slice(0, order.indexOf(element))
        .filter((each) => each.matches('[part=page]'))
        .at(-1);
      return Number(page?.getAttribute('data-page') ?? this.#viewer.view.page);
    };
    const current = this.current?.widget;
    // On a page, links come before the fields, and the host's overlays after them.
    const place = pageOf(from) + (scroller.contains(from) ? -0.5 : 0.5);
    const next = this.#stopsFrom(current, step).find(({ page }) => current ?? step * (page - place) > 0);
    if (!next) return undefined;

    const ahead =
      step > 0 ? order.slice(order.indexOf(from) + 1) : order.slice(1, order.indexOf(from)).reverse();
    const target = this.#layers.controlOf(next)?.input;
    const first = ahead.find((each) => each === target || (!each.closest('.form-field') && isTabbable(each)));
    return !first || first === target || step * (pageOf(first) - next.page) > 0 ? next : undefined;
  }
}
