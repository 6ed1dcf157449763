/** Which pages to draw previews of. */
import { clamp } from '../../ui/geometry.js';

/** While the view moves, previews are drawn as far ahead as it travels in this time. */
const HORIZON_MS = 900;
/** At rest, about this much time is spent on previews, so that heavy pages do not keep the engine busy for long. */
const REST_MS = 1500;
/** In pages per millisecond. Up to ten pages a second, a person can tell one page from the next. */
const SKIMMING = 0.01;
/**
 * Faster than `SKIMMING`, no previews are drawn if this many pages pass while one is drawn. They would cause stutter
 * and show little.
 */
const MAX_MISSED = 4;
const MAX = { ahead: 8, behind: 2, inView: 12 };

export interface Outlook {
  pageCount: number;
  /** The pages in view. */
  first: number;
  last: number;
  /** 1 or -1. */
  direction: number;
  /** In pages a millisecond, and 0 at rest. */
  speed: number;
  /** How long a preview takes. */
  drawMs: number;
  /** If false, only the pages in view get previews. */
  mayDrawAhead: boolean;
}

/** The pages that need previews, most urgent first. */
export function planPreviews({
  pageCount,
  first,
  last,
  direction,
  speed,
  drawMs,
  mayDrawAhead,
}: Outlook): number[] {
  const from = (start: number, step: number, length: number) =>
    Array.from({ length }, (_, index) => start + step * index).filter(
      (page) => page >= 1 && page <= pageCount,
    );
  const [rear, front] = direction > 0 ? [first, last] : [last, first];
  const reach = clamp(Math.ceil(speed > 0 ? speed * HORIZON_MS : REST_MS / drawMs), {
    min: 1,
    max: MAX.ahead,
  });
  const ahead = from(front + direction, direction, mayDrawAhead ? reach : 0);
  if (speed === 0)
    return [...ahead, ...from(rear - direction, -direction, mayDrawAhead ? Math.min(reach, MAX.behind) : 0)];

  const missed = Math.floor(speed * drawMs);
  if (speed > SKIMMING && missed >= MAX_MISSED) return [];
  const coming = [...from(rear, direction, Math.min(last - first + 1, MAX.inView)), ...ahead];
  // Pages that will have scrolled past before they are drawn come last.
  return [...coming.slice(missed), ...coming.slice(0, missed).reverse()];
}
