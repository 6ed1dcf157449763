/** The entry `secure-pdf/vue`: the main entry, and the elements' types for Vue's templates. */
import type { HTMLAttributes, PublicProps } from 'vue';
import type { SecurePdf, SecurePdfEventMap, SecurePdfThumbnails, SecurePdfToolbar } from './index.js';
import type { ElementProps, Listener } from './elements/element-props.js';

export * from './index.js';

type Joined<Name> = Name extends `${infer Word}-${infer Rest}` ? `${Word}${Capitalize<Joined<Rest>>}` : Name;
type Listeners = { [Type in keyof SecurePdfEventMap as Joined<`on-${Type}`>]?: Listener<Type> | undefined };

/** Vue's type checker reads an element's props from `$props`. */
type Component<Element, More = unknown> = new () => Element & {
  $props: HTMLAttributes & PublicProps & ElementProps<Element> & More;
};

declare module 'vue' {
  interface GlobalComponents {
    'secure-pdf': Component<SecurePdf, Listeners>;
    'secure-pdf-toolbar': Component<SecurePdfToolbar>;
    'secure-pdf-thumbnails': Component<SecurePdfThumbnails>;
  }
}
