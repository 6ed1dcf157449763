import { asDict } from '../core/pdf-objects.js';
import { hooks } from '../core/hooks.js';
import { seam } from '../core/seam.js';

/**
 * A layer that is off can be turned on for paper, as a watermark often is (ISO 32000-2, 8.11.4.4). pdf.js only ever turns
 * one off, so this marks those that the `/AS` array names, and `draw-page.ts` turns them on.
 */
export function installPrintLayers(): void {
  const isPrint = (name: unknown) => name instanceof seam.Name && name.name === 'Print';
  hooks.markPrintLayers = (config, groups) => {
    for (const rule of [asDict(config)?.getArray('AS')].flat().map(asDict)) {
      if (!rule || !isPrint(rule.get('Event')) || ![rule.getArray('Category')].flat().some(isPrint)) continue;
      for (const reference of [rule.get('OCGs')].flat()) {
        const usage = reference instanceof seam.Ref ? groups.get(reference)?.usage : undefined;
        if (usage) usage.isOnForPrint = usage.print?.printState === 'ON';
      }
    }
  };
}
