import type { Command } from '../../core/feature.js';
import { ICONS } from '../../ui/icons.js';

/** The Previous and Next buttons. */
export function stepCommands(canStep: (step: 1 | -1) => boolean, run: (step: 1 | -1) => unknown): Command[] {
  const by = (step: 1 | -1) =>
    ({
      name: 'pages',
      group: 'pages',
      priority: 10,
      keepsMenuOpen: true,
      isDisabled: !canStep(step),
      run: () => run(step),
    }) as const;
  return [
    { ...by(-1), key: 'previousPage', icon: ICONS.up, order: 1 },
    { ...by(1), key: 'nextPage', icon: ICONS.down, order: 2 },
  ];
}
