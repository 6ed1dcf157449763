/** What a template may set on an element, worked out from its class. */
import type { LitElement } from 'lit';
import type { SecurePdfEventMap } from '../core/base/events.js';

/* eslint-disable @typescript-eslint/no-unnecessary-type-parameters -- the one way to tell `readonly` apart */
type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/* eslint-enable @typescript-eslint/no-unnecessary-type-parameters */

type SettableKey<Element> = {
  [Key in Exclude<keyof Element, keyof LitElement>]: Element[Key] extends (...args: never[]) => unknown
    ? never
    : IsSame<Pick<Element, Key>, Record<Key, Element[Key]>> extends true
      ? Key
      : never;
}[Exclude<keyof Element, keyof LitElement>];

type Dashed<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Dashed<Rest>}`
  : '';

/** The properties that can be set. */
export type ElementProperties<Element> = {
  // A password reads back as `undefined`.
  [Key in SettableKey<Element>]?: (Key extends 'password' ? string | null : Element[Key]) | undefined;
};

/** The same properties under their attribute names, which server-side rendering needs. */
export type ElementAttributes<Element> = {
  [Key in SettableKey<Element> as Dashed<Key> extends Key ? never : Dashed<Key>]?:
    Exclude<Element[Key], object> | (number extends Element[Key] ? `${number}` : never) | undefined;
};

export type ElementProps<Element> = ElementProperties<Element> & ElementAttributes<Element>;

export type Listener<Type extends keyof SecurePdfEventMap> = (event: SecurePdfEventMap[Type]) => void;
