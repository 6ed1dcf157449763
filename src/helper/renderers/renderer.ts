import type { PagedDocument } from '../document/paged-document.js';
import type { SourceFile } from '../source/source.js';

export type SourceFiles = readonly [SourceFile, ...SourceFile[]];

export interface RendererOptions {
  /** Aborted once the document is not wanted any more. */
  signal: AbortSignal;
  assetsUrl?: string | URL | undefined;
  /** Resolves to the password that the user typed. Ask again to say that it was wrong. `null` means to give up. */
  requestPassword: () => Promise<string | null>;
}

/** `true`, or the media type that was found. `maybe` counts for less than another renderer's type or extension. */
export type Verdict = boolean | 'maybe' | `${string}/${string}`;

/** A way to show one kind of file as pages. */
export interface Renderer {
  readonly id: string;
  readonly name: string;
  /** Such as `image/png` or `image/*`. */
  readonly mediaTypes: readonly string[];
  /** Without their dots. */
  readonly extensions: readonly string[];
  /** The higher wins between renderers that match in the same way. By default, 0. */
  readonly priority?: number | undefined;
  /** Whether it takes several files as one document. */
  readonly multiple?: boolean | undefined;
  /** Judges a file by its first 2 KiB. */
  readonly sniff?: ((start: Uint8Array) => Verdict) | undefined;
  readonly open: (files: SourceFiles, options: RendererOptions) => PagedDocument | Promise<PagedDocument>;
}

/** What is known of a file. */
export interface FileClues {
  readonly bytes?: Uint8Array | undefined;
  readonly type?: string | undefined;
  readonly name?: string | undefined;
}

export interface Registry {
  readonly renderers: readonly Renderer[];
  get(id: string): Renderer | undefined;
  /** By sniffed bytes, or else by type, or else by extension. Among equals, by priority, and then the later one. */
  choose(file: FileClues): Renderer | undefined;
}

export interface RendererChoice {
  /** The renderers to choose from. By default, only the one for PDF. */
  registry?: Registry | undefined;
  /** Uses this renderer, whatever the file looks like. */
  rendererId?: string | undefined;
  /** Replaces the source's own name. */
  filename?: string | undefined;
}
