import { onAbort } from '../../../helper/base/cancellation.js';

/** Safari asks the person first, and reads the address only then. */
const ADDRESS_LIFE_MS = 60_000;

/** Hands a file to the browser's downloads. Its address lasts a minute, or until `signal` is aborted. */
export function saveFile(file: Blob, name: string, signal: AbortSignal): void {
  const href = URL.createObjectURL(file);
  const revoke = () => {
    URL.revokeObjectURL(href);
    clearTimeout(timer);
    signal.removeEventListener('abort', revoke);
  };
  const timer = setTimeout(revoke, ADDRESS_LIFE_MS);
  // Outside the page, so that the host's router and analytics never see the click.
  Object.assign(document.createElement('a'), { href, download: name }).click();
  onAbort(signal, revoke);
}
