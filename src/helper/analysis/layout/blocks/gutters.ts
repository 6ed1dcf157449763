/** Finds gutters: vertical strips of white space with something on both sides. */
import { overlap, widthOf, type Span } from '../../base/boxes.js';

/** `from` and `to` are row indexes, and `to` is exclusive. */
export interface Gutter extends Span {
  from: number;
  to: number;
}

export interface Row {
  /** What stands in the row, sorted by its left edge. */
  spans: readonly Span[];
  /** The font size, which sets the narrowest gutter. */
  size: number;
  /** The horizontal rules between this row and the one above. A rule across a gutter ends it. */
  rulesAbove: readonly Span[];
}

/** The narrowest gutter, in font sizes, and the largest font size that widens it. */
const NARROWEST = { width: 0.8, size: 10 };
/** These bound the work on a crowded page. */
const MAX = { found: 40, open: 200 };

/** Returns the gutters that are at least `fewestRows` tall, the tallest first. */
export function findGutters(rows: readonly Row[], fewestRows: number): Gutter[] {
  const all = { left: Infinity, right: -Infinity };
  for (const { spans } of rows)
    for (const { left, right } of spans) {
      all.left = Math.min(all.left, left);
      all.right = Math.max(all.right, right);
    }
  const found: Gutter[] = [];
  const close = (gutter: Gutter) => {
    if (gutter.to - gutter.from >= fewestRows && gutter.left > all.left && gutter.right < all.right)
      found.push(gutter);
  };
  let open: Gutter[] = [];
  rows.forEach(({ spans, size, rulesAbove }, index) => {
    const narrowest = NARROWEST.width * Math.min(size, NARROWEST.size);
    const gaps = gapsOf(spans, all, narrowest);
    const next: Gutter[] = [];
    const keep = (left: number, right: number, from: number) => {
      // Gutters that started higher up are added first. Skip one with almost the same edges as one of those.
      const isKnown = next.some(
        (other) => Math.abs(other.left - left) + Math.abs(other.right - right) < narrowest,
      );
      if (!isKnown && next.length < MAX.open) next.push({ left, right, from, to: index + 1 });
    };
    for (const gutter of open) {
      let goesOn = false;
      for (const gap of gaps) {
        const left = Math.max(gap.left, gutter.left);
        const right = Math.min(gap.right, gutter.right);
        if (
          right - left < narrowest ||
          rulesAbove.some((rule) => rule.left < left + 1 && rule.right > right - 1)
        )
          continue;
        keep(left, right, gutter.from);
        goesOn = true;
      }
      if (!goesOn) close(gutter);
    }
    for (const { left, right } of gaps) keep(left, right, index);
    open = next;
  });
  open.forEach(close);

  const tallest: Gutter[] = [];
  for (const gutter of found.sort((a, b) => b.to - b.from - (a.to - a.from))) {
    const isWithin = (other: Gutter) =>
      other.from <= gutter.from && other.to >= gutter.to && overlap(other, gutter) > 0;
    if (tallest.length < MAX.found && !tallest.some(isWithin)) tallest.push(gutter);
  }
  return tallest;
}

function gapsOf(spans: readonly Span[], all: Span, narrowest: number): Span[] {
  const gaps: Span[] = [];
  let left = all.left;
  for (const span of spans) {
    if (span.left - left >= narrowest) gaps.push({ left, right: span.left });
    left = Math.max(left, span.right);
  }
  const last = { left, right: all.right };
  if (widthOf(last) >= narrowest && gaps.length < MAX.open) gaps.push(last);
  return gaps.slice(0, MAX.open);
}
