import { clamp } from '../../ui/geometry.js';
import type { Rgba } from './contrast.js';

const NOT_A_COLOR = /^\s*(inherit|initial|unset|revert(-\w+)?)\s*$/i;
/** What the probe inherits when a `var()` turns out to hold no colour. */
const UNRESOLVED = 'rgba(1, 2, 3, 0.004)';

/** A CSS colour as the browser reads it inside `context`, or `undefined` for anything that is not one. */
export function resolveColor(value: string | null | undefined, context: ParentNode): Rgba | undefined {
  if (!value || NOT_A_COLOR.test(value) || !CSS.supports('color', value)) return undefined;
  const parent = Object.assign(document.createElement('span'), { hidden: true });
  const probe = parent.appendChild(document.createElement('span'));
  if (!/currentcolor/i.test(value)) parent.style.color = UNRESOLVED;
  probe.style.color = value;
  context.append(parent);
  const isResolved = getComputedStyle(probe).color !== UNRESOLVED;
  // Mixing gives sRGB numbers for a colour of any space. A browser that cannot mix has only sRGB colours.
  probe.style.color = `color-mix(in srgb, ${value}, ${value})`;
  const computed = getComputedStyle(probe).color;
  parent.remove();

  const [r, g, b, alpha = 1] =
    computed.match(/-?[\d.]+(e[+-]?\d+)?|none/g)?.map((part) => Number(part) || 0) ?? [];
  if (!isResolved || r === undefined || g === undefined || b === undefined) return undefined;
  const channel = (amount: number) =>
    clamp(computed.startsWith('rgb') ? amount / 255 : amount, { min: 0, max: 1 });
  return [channel(r), channel(g), channel(b), alpha];
}
