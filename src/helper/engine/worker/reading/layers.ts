/** Which optional content is shown on the screen (ISO 32000-2, 8.11). It must agree with pdf.js's drawing. */
import type { LayerConfig, LayerTest } from '../core/seam.js';

export type IsShown = (test: LayerTest | null | undefined) => boolean;

export function layersOf(config: LayerConfig | null): IsShown {
  if (!config) return () => true;
  const [on, off] = [new Set(config.on), new Set(config.off)];
  const hidden = new Set(
    config.groups
      .filter(
        ({ id, usage }) =>
          off.has(id) || (config.baseState === 'OFF' && !on.has(id)) || usage.view?.viewState === 'OFF',
      )
      .map(({ id }) => id),
  );
  const isOn = (id: string) => !hidden.has(id);
  const evaluate = (expression: unknown): boolean => {
    if (!Array.isArray(expression)) return isOn(String(expression));
    const [operator, ...operands] = expression as unknown[];
    if (operands.length === 0) return true;
    if (operator === 'Not') return !evaluate(operands[0]);
    return operator === 'Or' ? operands.some(evaluate) : operator !== 'And' || operands.every(evaluate);
  };
  return (test) => {
    if (!test) return true;
    const { id = '', ids = [id], policy, expression } = test;
    if (expression) return evaluate(expression);
    if (policy === 'AllOn') return ids.every(isOn);
    if (policy === 'AnyOff') return !ids.every(isOn);
    return policy === 'AllOff' ? !ids.some(isOn) : ids.some(isOn);
  };
}
