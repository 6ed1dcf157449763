/** The entry `secure-pdf/react`: the main entry, and the elements' types for JSX in React 19. */
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { SecurePdf, SecurePdfEventMap, SecurePdfThumbnails, SecurePdfToolbar } from './index.js';
import type { ElementProps, Listener } from './elements/element-props.js';

export * from './index.js';

type Props<Element> = DetailedHTMLProps<HTMLAttributes<Element>, Element> & ElementProps<Element>;
type Listeners = { [Type in keyof SecurePdfEventMap as `on${Type}`]?: Listener<Type> | undefined };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React's types keep the tags in one
  namespace JSX {
    interface IntrinsicElements {
      'secure-pdf': Props<SecurePdf> & Listeners;
      'secure-pdf-toolbar': Props<SecurePdfToolbar>;
      'secure-pdf-thumbnails': Props<SecurePdfThumbnails>;
    }
  }
}
