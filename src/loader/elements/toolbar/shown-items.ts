import type { Choice, Command, ToolbarItems } from '../../core/feature.js';

export interface ShownItems {
  commands: Command[];
  choices: Choice[];
  contextBar: Exclude<ToolbarItems['contextBar'], false>;
  hasPageBox: boolean;
}

/** So `full-screen` names the command `fullScreen`. */
const fold = (name: string) => name.replaceAll('-', '').toLowerCase();

const inOrder = <Item extends { order: number }>(items: (Item | false)[]) =>
  items.filter((item) => item !== false).sort((a, b) => a.order - b.order);

/** The features' items in order, less those that `hide-commands` names. */
export function shownItems(items: readonly ToolbarItems[], hideCommands: string | null): ShownItems {
  const hidden = new Set(
    String(hideCommands ?? '')
      .split(/[\s,]+/)
      .map(fold),
  );
  const isShown = (...names: (string | undefined)[]) => !names.some((name) => name && hidden.has(fold(name)));
  return {
    commands: inOrder(items.flatMap((each) => each.commands ?? [])).filter(
      // Full screen must have a way out.
      ({ key, name }) => key === 'exitFullScreen' || isShown(key, name),
    ),
    choices: inOrder(items.flatMap((each) => each.choices ?? [])).filter(({ title }) => isShown(title)),
    contextBar: items.flatMap((each) => each.contextBar || []).find(({ title }) => isShown(title)),
    hasPageBox: isShown('pages'),
  };
}
