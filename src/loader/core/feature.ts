/**
 * The three ways in which a folder of `features/` joins the element. Each is the default export of a file with a fixed
 * name, which the build finds: `feature.ts`, `page-layer.ts` and `commands.ts`.
 */
import type { CSSResult, TemplateResult } from 'lit';
import type { Rotation, Size } from '../../helper/base/geometry.js';
import type { Annotation } from '../../helper/document/page-content.js';
import type { StringKey } from '../ui/language/tables/en.js';
import type { Viewer } from './viewer.js';

/**
 * `banner` is for notices: it has the element's full width, and shows even while it is locked. `side` is beside the pages, and
 * `top` is a bar above them that leaves room for `side`. Content in `view` is shown in place
 * of the pages. Content in `cover` lies over everything but the toolbar and the banners, and makes what it covers inert.
 */
export type Region = 'banner' | 'side' | 'top' | 'view' | 'cover';

/** `feature.ts`, which is downloaded before the dialog shows. Fetch the rest of the feature with `OnDemand`. */
export interface Feature {
  styles?: CSSResult[];
  /** Called once, as the element is constructed. Options have no values yet. */
  attach(viewer: Viewer): AttachedFeature;
}

export interface AttachedFeature {
  /** Called on each update, which follows any change of option, status, page or zoom. Anything falsy renders nothing. */
  regions?: Partial<Record<Region, () => unknown>>;
  /** What Ctrl or Cmd does with a capital letter, while a document is open. */
  shortcuts?: Record<string, () => Promise<unknown>>;
}

/** A stretch of a page's text, by its offsets in `getText`. */
export interface SearchHit {
  start: number;
  end: number;
  isCurrent: boolean;
}

/** A page that has an element, because it is in view or near it. */
export interface MountedPage {
  readonly page: number;
  readonly element: HTMLElement;
  /** Holds what lies over the picture. It is laid out in points on the unrotated page, and follows zoom and rotation. */
  readonly layers: HTMLElement;
  /** For the host's overlays. */
  readonly slot: HTMLSlotElement;
  /** In points. */
  readonly size: Size;
  readonly rotation: Rotation;
  /** `text` and `annotations` are set once scrolling and zooming have stopped. */
  text?: { element: HTMLElement; showHits(hits: readonly SearchHit[]): void };
  annotations?: readonly Annotation[];
}

/** `page-layer.ts`, which is loaded with the page view. */
export interface PageLayer {
  styles?: CSSResult[];
  /** Called as each document opens. The function that it returns is called on every scroll, so it must be quick. */
  attach(viewer: Viewer, scroller: HTMLElement): (pages: readonly MountedPage[]) => void;
}

/** `commands.ts`, which is loaded with the toolbar and called on each of its updates. */
export type Commands = (viewer: Viewer) => ToolbarItems;

/** An item that is `false` is left out. */
export interface ToolbarItems {
  commands?: (Command | false)[];
  choices?: (Choice | false)[];
  /** Buttons that cover the toolbar for now. Pressing one leaves the text selection as it is. */
  contextBar?: { title: StringKey; commands: Pick<Command, 'key' | 'icon' | 'run'>[] } | false;
}

export interface Command {
  /** The key of its label in the language tables, and its button's `data-command`. */
  key: StringKey;
  /** Another name by which `hide-commands` leaves it out, such as one that it shares with its pair. */
  name?: string;
  icon: TemplateResult;
  /** A promise that it returns goes to `reportFailure`. */
  run(): unknown;
  /** A lower number comes first. */
  order: number;
  /** As the row narrows, commands move into the menu, lowest number first. A command with no priority is always in the menu. */
  priority?: number;
  /** Its part of the row, by default `actions`. `pages` and `zoom` each hold one pair: a step down and a step up. */
  group?: 'start' | 'pages' | 'zoom' | 'actions' | 'end';
  /** Shown between the `zoom` pair. */
  value?: string;
  /** For one whose icon alone says too little. It has its label in the row too. */
  hasLabel?: boolean;
  /** Puts it with the choices, under the menu's "View options". */
  isViewOption?: boolean;
  isDisabled?: boolean;
  /** Disables it, and says why: the host has asked for it, and the file forbids it. */
  isForbidden?: boolean;
  /** For one that opens a panel. */
  isExpanded?: boolean;
  /** For one that is on or off. */
  isPressed?: boolean;
  /** For one that is used several times in a row. */
  keepsMenuOpen?: boolean;
  /** Keeps it enabled while no document is open. */
  needsNoDocument?: boolean;
}

/** A row of the menu's "View options", in which one of several values is chosen. */
export interface Choice {
  title: StringKey;
  order: number;
  /** The label of each value. */
  options: Record<string, StringKey>;
  chosen: string;
  choose(value: string): void;
}
