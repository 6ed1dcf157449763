import { toBytes } from '../../../../decrypt/base/bytes.js';
import { hooks } from '../core/hooks.js';

/** The sRGB profile that Windows and macOS embed has this length, and its name at this offset. */
const SRGB = { length: 3144, nameAt: 400, name: toBytes('sRGB IEC61966-2.1') };

/** The screen's colours are sRGB already, so that profile needs no conversion. */
export function installSrgbCheck(): void {
  hooks.isSrgb = (profile) =>
    profile.length === SRGB.length && SRGB.name.every((byte, at) => profile[SRGB.nameAt + at] === byte);
}
