import type { Command } from '../../core/feature.js';

export const BUTTON_PX = 44;
/** The zoom level, between its buttons. */
const ZOOM_LEVEL_PX = 52;

/** The most that a label beside an icon may take. */
export const LABEL_PX = 132;

/** The commands with the highest priorities that fit in `width`, in their original order. */
export function commandsThatFit<Item extends Pick<Command, 'priority' | 'group' | 'hasLabel'>>(
  commands: readonly Item[],
  width: number,
): Item[] {
  return commands.filter(({ priority }) => {
    if (priority === undefined) return false;
    const kept = commands.filter((other) => (other.priority ?? -Infinity) >= priority);
    const labels = kept.filter(({ hasLabel }) => hasLabel).length * LABEL_PX;
    const zoomLevel = kept.some(({ group }) => group === 'zoom') ? ZOOM_LEVEL_PX : 0;
    return kept.length * BUTTON_PX + labels + zoomLevel <= width;
  });
}
