/** Moves focus among some controls with the arrow keys, Home and End. Returns the one that it went to. */
export function moveFocus(
  event: KeyboardEvent,
  selector: string,
  axis: 'across' | 'any',
): HTMLElement | undefined {
  const group = event.currentTarget as HTMLElement;
  const controls = [...group.querySelectorAll<HTMLElement>(selector)].filter(
    (control) => control.offsetParent,
  );
  const at = controls.indexOf(event.target as HTMLElement);
  const forward = getComputedStyle(group).direction === 'rtl' ? -1 : 1;
  const steps: Record<string, number | undefined> = {
    ArrowRight: forward,
    ArrowLeft: -forward,
    Home: -at,
    End: -at - 1,
    ...(axis === 'any' && { ArrowDown: 1, ArrowUp: -1 }),
  };
  const step = steps[event.key];
  if (at < 0 || step === undefined || event.altKey || event.metaKey) return undefined;
  event.preventDefault();
  const next = controls.at((at + step) % controls.length);
  next?.focus();
  return next;
}
