import type { LockReason } from './events.js';

/** A PDF whose download may not have ended. */
export interface ArrivedFile {
  /** In bytes, when it is whole. */
  size: number;
  read(): Promise<Blob>;
}

interface HookArguments {
  /** A PDF is about to be opened. Opening waits until each promise that a listener adds to `pending` has settled. */
  'file-arrived': [file: ArrivedFile, pending: Promise<unknown>[]];
  /** The status has changed, or the dialog has opened or closed. */
  'session-change': [];
  /** The source has been replaced or dropped. */
  'session-end': [];
  /** The host is done with the element: it has called `close()`, or removed it. It follows any `session-end`. */
  close: [];
  /** The element is about to lock. It is called even if there is nothing to lock. */
  lock: [reason: LockReason];
  /** Whatever was typed into the password field is no longer needed. */
  'password-used': [wasWrong: boolean];
  /** A page is on the screen, or has failed. */
  'page-drawn': [];
  /** The view has scrolled or zoomed. */
  move: [];
  /** A page or a destination has been asked for. */
  jump: [];
}

type Listener<Name extends keyof HookArguments> = (...args: HookArguments[Name]) => void;

/** Synchronous notifications inside one element. A listener lasts as long as the element, and the host hears none of them. */
export class Hooks {
  readonly #listeners = new Map<keyof HookArguments, unknown[]>();

  on<Name extends keyof HookArguments>(name: Name, listener: Listener<Name>): void {
    this.#listeners.set(name, [...(this.#listeners.get(name) ?? []), listener]);
  }

  call<Name extends keyof HookArguments>(name: Name, ...args: HookArguments[Name]): void {
    for (const listener of this.#listeners.get(name) ?? []) (listener as Listener<Name>)(...args);
  }
}
