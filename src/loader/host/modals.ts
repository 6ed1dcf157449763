import type { LitElement } from 'lit';
import { EscapeKey } from './escape-key.js';
import { scrollDespiteLock } from './scroll-lock.js';
import { TabStop } from './tab-stop.js';

/** Makes Tab, Escape and scrolling work inside a host's modal, whose script cannot see into a shadow root. */
export function fitIntoModals(host: LitElement, hasControls: () => boolean): TabStop {
  new EscapeKey(host);
  scrollDespiteLock(host);
  return new TabStop(host, hasControls);
}
