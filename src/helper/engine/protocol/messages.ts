/** Our messages between the main thread and the worker. They share the port with pdf.js's, so all arrive in order. */
import type { Bytes } from '../../../decrypt/base/bytes.js';
import type { Encryption, Permissions } from '../../../decrypt/index.js';
import type { Size } from '../../base/geometry.js';
import type { WarningStamp } from '../../copies/band-form.js';
import type { CopyFlaws, FieldValue, FormDescription } from '../../document/form.js';
import type { StandIn } from '../../document/paged-document.js';
import type { Highlight } from '../../document/reading-state/format.js';
import type { SignatureReport } from '../../document/signatures.js';
import type { ErrorCode } from '../../base/secure-pdf-error.js';
import type { PackedPage } from './packed-page.js';

export interface Protection {
  isLocked: boolean;
  encryption: Encryption;
  permissions: Permissions;
}

/** Why a part of a page is missing. All but the first two name the limit that an image is past. */
export type PageFault =
  'damaged' | 'font-missing' | 'imagePixels' | 'colorPixels' | 'slowJpegPixels' | 'pagePixels';

/** The result of code that the worker imports on demand. It is `undefined` if the file is too damaged. */
export type Outcome<Result> = Result | { missingAsset: string } | undefined;

/** By signature widget: the forms in its appearance that only say "not verified". All are pdf.js's IDs. */
export type StatusLayers = Map<string, string[]>;

export type ToWorker =
  /** The first message: each asset's URL by its path, and the stamp of the main thread's build. */
  | { kind: 'assets'; urls: Record<string, string>; stamp: string }
  /** With `isHidden`, the worker makes no network request until `reveal`. */
  | { kind: 'unlock'; password: string; isHidden: boolean }
  /** Answered with `revealed`. */
  | { kind: 'reveal' }
  /** Answered with `password-tested`. The file stays locked. */
  | { kind: 'test-password'; text: string }
  | { kind: 'font-added'; family: string }
  /** Answered with `font-prefetched`. */
  | { kind: 'prefetch-font'; name: string }
  /** This page is about to be drawn at this scale, in pixels per PDF unit. */
  | { kind: 'page-scale'; pageIndex: number; scale: number }
  /** This page has been drawn. Answered with `page-checked`, after any `page-fault`. */
  | { kind: 'check-page'; id: string; pageIndex: number }
  | { kind: 'read-pages'; id: string; pages: readonly number[] }
  /** A copy with these highlights, or with none given, an unlocked copy. */
  | { kind: 'write-copy'; id: string; highlights: readonly Highlight[] | undefined }
  | { kind: 'find-status-layers'; id: string }
  /** `bytes` is a copy of that document. With `roots`, it is left as it is if its own signatures give a warning. */
  | { kind: 'write-warning'; id: string; bytes: Bytes; roots: string[] | undefined; stamp: WarningStamp }
  | { kind: 'read-form'; id: string }
  | { kind: 'write-form'; id: string; values: Map<string, FieldValue> }
  /** Each root is PEM text or DER, with one byte in each character. */
  | { kind: 'check-signatures'; id: string; roots: string[] };

export type FromWorker =
  /** The file is encrypted, and the empty password has been tried. */
  | { kind: 'protection'; protection: Protection }
  /** One for each `unlock`, in the same order. */
  | { kind: 'unlock-result'; protection: Protection }
  | { kind: 'password-tested'; isPassword: boolean }
  | { kind: 'revealed' }
  /** An image of this page was decoded at a reduced size, and blurs beyond this scale. */
  | { kind: 'sharp-up-to'; pageIndex: number; scale: number }
  /** One for each `read-pages`, in the same order. A page that cannot be read is `undefined`. */
  | { kind: 'pages'; pages: (PackedPage | undefined)[] }
  /** One for each `write-copy`, in the same order. */
  | { kind: 'copy'; result: Outcome<{ bytes: Bytes }> | 'locked' }
  /** One for each `write-warning`, in the same order. It has no bytes if the copy is left as it is. */
  | { kind: 'warned-copy'; result: Outcome<{ bytes: Bytes | undefined }> }
  /** The file is locked. This is the size of page 1, if that can be read without the key. */
  | { kind: 'first-page'; size: Size | undefined }
  | { kind: 'repaired' }
  | { kind: 'stand-in'; standIn: StandIn }
  | { kind: 'signed'; allowsAnnotations: boolean }
  /** One for each `check-signatures`, in the same order. */
  | { kind: 'signatures'; result: Outcome<SignatureReport> }
  /** One for each `find-status-layers`, in the same order. It is `undefined` after a failure. */
  | { kind: 'status-layers'; layers: StatusLayers | undefined }
  /** One for each `read-form`, in the same order. */
  | { kind: 'form'; result: Outcome<FormDescription & { key: Uint8Array }> }
  /** One for each `write-form`, in the same order. */
  | { kind: 'filled-copy'; result: Outcome<CopyFlaws & { bytes: Bytes }> }
  /** Answered with `font-added`. */
  | { kind: 'add-font'; family: string; bytes: Bytes; weight: string; style: string }
  /** It has no bytes if the font could not be fetched. */
  | { kind: 'font-prefetched'; bytes: Uint8Array | undefined }
  | { kind: 'page-fault'; pageIndex: number; fault: PageFault }
  | { kind: 'page-checked' }
  | { kind: 'heartbeat' }
  | { kind: 'asset-missing'; path: string; url: string }
  | { kind: 'failure'; code: ErrorCode; message: string };

interface Port {
  postMessage(message: unknown, options: StructuredSerializeOptions): void;
  addEventListener(
    type: 'message',
    listener: (event: MessageEvent) => void,
    options: AddEventListenerOptions,
  ): void;
}

export interface Channel<Outgoing, Incoming extends { kind: string }> {
  send(message: Outgoing, transfer?: Transferable[]): void;
  on<Kind extends Incoming['kind']>(
    kind: Kind,
    listener: (message: Extract<Incoming, { kind: Kind }>) => void,
  ): void;
}

export function openChannel<Outgoing, Incoming extends { kind: string }>(
  port: Port,
  signal?: AbortSignal,
): Channel<Outgoing, Incoming> {
  return {
    send: (message, transfer = []) => port.postMessage({ securePdf: message }, { transfer }),
    on(kind, listener) {
      port.addEventListener(
        'message',
        ({ data }) => {
          const message = (data as { securePdf?: Parameters<typeof listener>[0] }).securePdf;
          if (message?.kind === kind) listener(message);
        },
        { signal },
      );
    },
  };
}
