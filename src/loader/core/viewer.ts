import type { ReactiveControllerHost } from 'lit';
import type { Point, Rotation } from '../../helper/base/geometry.js';
import type { PageTheme } from '../../helper/drawing/page-colors/recolor.js';
import type { Destination } from '../../helper/document/page-content.js';
import type { PagedDocument } from '../../helper/document/paged-document.js';
import type { Position } from '../../helper/document/reading-state/format.js';
import type { Words } from '../ui/language/words.js';
import type { Actions } from './actions.js';
import type { Emit } from './base/events.js';
import type { Hooks } from './base/hooks.js';
import type { Options } from './base/options.js';
import type { SessionController } from './session/session-controller.js';

/** All that a feature sees of a `<secure-pdf>`. It is a Lit controller host, whose updates are the element's. */
export interface Viewer extends ReactiveControllerHost {
  /** For DOM work: focus, size and events. */
  readonly element: HTMLElement;
  readonly renderRoot: ShadowRoot;
  readonly options: Options;
  readonly actions: Actions;
  readonly session: Readonly<
    Pick<
      SessionController,
      | 'current'
      | 'status'
      | 'permissions'
      | 'sourceName'
      | 'ready'
      | 'require'
      | 'delayAutoLock'
      | 'isLockDue'
    >
  >;
  /** `undefined` unless the status is `ready`. */
  readonly document: PagedDocument | undefined;
  /**
   * Aborted at once when that document is locked or closed. Each document gets a new signal, so add the listener that
   * clears a feature's state at the moment that it stores something.
   */
  readonly signal: AbortSignal;
  readonly view: View;
  readonly words: Words;
  readonly isDark: boolean;
  readonly hooks: Hooks;
  /** Sends a public event, after the next update. */
  readonly emit: Emit;
  /** Shows a message over the pages. */
  notify(text: string): void;
  /** Tells screen readers of a change that moves no focus. */
  announce(text: string): void;
  /**
   * For work that the user started, which has no caller to reject to. A failure becomes a notice and a `pdf-error`. The notice
   * goes when work with the same `topic` succeeds.
   */
  reportFailure(work: Promise<unknown>, topic?: string): void;
  /** Removes the notice about this topic, or this error. */
  reportSuccess(topic: unknown): void;
}

/** How every page is drawn. */
export interface PageAppearance {
  watermark: string | undefined;
  pageTheme: PageTheme;
  rotation: Rotation;
  /** Changes when a form's fields must be drawn again. */
  formLook: number | undefined;
  /** Changes when a signature's appearance must be drawn again. */
  signatureLook: number | undefined;
}

/** The page view. While no document is open, it gives the page and zoom that the next one will open at. */
export interface View {
  readonly page: number;
  readonly zoom: number;
  position: Position;
  /** Whether the document has opened at a page that it asks for, and not at the first or the host's. */
  readonly hasOpenedAtOwnPage: boolean;
  readonly appearance: PageAppearance;
  /** The selected text, in the pages or in whatever is shown in their place. */
  readonly selection: Range | undefined;
  /** Whether that selection comes from Select All, and so stands for more than the mounted pages. */
  readonly isAllSelected: boolean;
  /** Compare it by identity to learn whether the position has been set while the page view is hidden. */
  readonly positionKey: unknown;
  /** The page has its element by the time that this returns. */
  goToPage(page: number): void;
  goTo(destination: Destination): void;
  zoomTo(zoom: number): void;
  /** Scrolls a point into view, unless it is there. `spot` is in fractions of the page. */
  reveal(page: number, spot: Point): void;
  /** Takes the position of a view that is shown instead of the pages, such as the reader mode. `top` is a fraction of the page's height. */
  follow(position: { page: number; top: number }): void;
  /** Has every feature update its layer over the pages. */
  updateLayers(): void;
}

/** Returns a function that gives each viewer its own instance of a feature's state, made on first use. */
export function perViewer<State>(create: (viewer: Viewer) => State): (viewer: Viewer) => State {
  const states = new WeakMap<Viewer, State>();
  return (viewer) => {
    if (!states.has(viewer)) states.set(viewer, create(viewer));
    return states.get(viewer) as State;
  };
}
