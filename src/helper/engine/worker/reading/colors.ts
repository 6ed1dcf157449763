/** Colours, as far as they can be told without a colour profile. */
import { seam, type Dict } from '../core/seam.js';

/** Whether a colour space's numbers are plain grey, RGB or CMYK, and not a tint, an index or a pattern. */
export function isPlainSpace(name: unknown, resources: Dict): boolean {
  if (!(name instanceof seam.Name)) return false;
  const spaces = resources.get('ColorSpace');
  const family = [(spaces instanceof seam.Dict && spaces.getArray(name.name)) || name].flat()[0];
  return family instanceof seam.Name && /^(Device(Gray|RGB|CMYK)|Cal(Gray|RGB)|ICCBased)$/.test(family.name);
}

export function toColor(components: readonly unknown[]): number | undefined {
  if (!components.every((value) => typeof value === 'number')) return undefined;
  const [first = 0, second = first, third = first, black] = components;
  const channels = [first, second, third].map((value) =>
    black === undefined ? value : (1 - value) * (1 - black),
  );
  return channels.reduce(
    (color, value) => color * 256 + Math.round(255 * Math.min(1, Math.max(0, value))),
    0,
  );
}
