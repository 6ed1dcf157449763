import type { Rotation } from '../../../helper/base/geometry.js';
import type { PageTheme } from '../../../helper/drawing/page-colors/recolor.js';
import type { TrustedRoot } from '../../../helper/document/signatures.js';
import type { Theme } from '../../ui/color-scheme.js';
import type { Translate } from '../../ui/language/words.js';

export type Layout = 'vertical' | 'horizontal' | 'paged';
export type Fit = 'width' | 'height' | 'page';
export type SidebarTab = 'thumbnails' | 'outline' | 'attachments' | 'marks';

/** The element's plain properties, which `SecurePdf` documents. Setting one updates the element. Hosts may set any value. */
export interface Options {
  headers: HeadersInit | null;
  withCredentials: boolean;
  maxBytes: number | null;
  assetsUrl: string | URL | null;
  filename: string | null;

  dialogTitle: string | null;
  dialogHint: string | null;
  dialogInputLabel: string | null;
  dialogInputMode: string | null;
  dialogSubmitText: string | null;
  dialogCloseText: string | null;
  dialogErrorText: string | null;
  dialogSubmitColor: string | null;
  dialogSubmitBackground: string | null;
  dialogCloseColor: string | null;
  dialogCloseBackground: string | null;
  dialogColor: string | null;
  dialogBackground: string | null;
  dialogModal: boolean;

  maxAttempts: number | null;
  lockAfter: number | null;
  lockOnHide: boolean;
  watermark: string | null;
  noPrint: boolean;
  noCopy: boolean;
  noDownload: boolean;
  ignorePermissions: boolean;
  trustedRoots: readonly TrustedRoot[] | null;

  minZoom: number;
  maxZoom: number;
  doubleTapZoom: number;
  noZoom: boolean;
  layout: Layout | null;
  fit: Fit | null;
  rotation: number;
  preloadPages: number | null;
  cachePages: number | null;
  pageTheme: PageTheme | null;
  noSwipe: boolean;

  fillForms: boolean;
  remember: boolean;
  toolbar: boolean;
  hideCommands: string | null;
  mode: 'pages' | 'reader' | null;
  fontScale: number | null;
  lineSpacing: number | null;
  sidebar: SidebarTab | null;
  searchBar: boolean;
  allowUnlockedDownload: boolean;
  allowExport: boolean;
  theme: Theme | null;
  t: Translate | null;
}

/** A limit that is not a positive number is no limit. */
export function limitOrInfinity(limit: number | null): number {
  return Number(limit) > 0 ? Number(limit) : Infinity;
}

export const DEFAULT_ZOOM = { minZoom: 1, maxZoom: 5, doubleTapZoom: 2 };

/** The nearest quarter turn, whatever the host has set. */
export function readRotation(degrees: unknown): Rotation {
  const quarters = Math.round(Number(degrees) / 90) % 4 || 0;
  return (90 * ((quarters + 4) % 4)) as Rotation;
}
