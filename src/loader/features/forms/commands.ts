import { svg } from 'lit';
import type { Commands } from '../../core/feature.js';
import { icon } from '../../ui/icons.js';
import { fillerOf } from './feature.js';

const SAVE_FORM = icon(
  svg`<path d="M11 20.5H7a2 2 0 0 1-2-2v-13a2 2 0 0 1 2-2h9a2 2 0 0 1 2 2V10M8.5 8h6M8.5 12h4M17.5 13.5v7M14.5 17.7l3 3 3-3"/>`,
);

const commands: Commands = (viewer) => {
  const filler = fillerOf(viewer).value;
  if (!filler || viewer.options.noDownload) return {};
  const command = { key: 'downloadFilled', icon: SAVE_FORM, order: 79, run: () => filler.save() } as const;
  return {
    commands: [
      filler.isFillable
        ? { ...command, priority: 95 }
        : filler.isForbidden && { ...command, isForbidden: true },
    ],
  };
};

export default commands;
