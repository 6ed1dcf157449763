import { svg } from 'lit';
import type { Commands } from '../../core/feature.js';
import { withLoaded } from '../../core/with-loaded.js';
import { icon, ICONS } from '../../ui/icons.js';
import { fillerOf } from '../forms/feature.js';
import { canShareFiles } from './can-share.js';
import { saverOf, sharerOf } from './feature.js';

const UNLOCKED = icon(
  svg`<rect x="5" y="10.5" width="14" height="10" rx="2.5"/><path d="M8 10.5v-3a4 4 0 0 1 7.7-1.5M12 14.5v2"/>`,
);
const SHARE = icon(
  svg`<path d="M12 14.5v-11M8.5 7L12 3.5 15.5 7M8 10.5H7a2 2 0 0 0-2 2v6a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2v-6a2 2 0 0 0-2-2h-1"/>`,
);

const commands: Commands = (viewer) => {
  const { options, actions, document, session } = viewer;
  if (options.noDownload) return {};
  const canShare = canShareFiles();
  // Load the code now: a browser allows sharing only just after a tap, and the device may be offline by then.
  if (canShare) sharerOf(viewer).get();
  saverOf(viewer).get();
  const isUnrestricted =
    Object.values(document?.permissions ?? {}).every(Boolean) || options.ignorePermissions;
  const isFillable = fillerOf(viewer).value?.isFillable;
  return {
    commands: [
      {
        key: isFillable ? 'downloadOriginal' : 'download',
        name: 'download',
        icon: ICONS.download,
        order: 80,
        // For a fillable form, keep this in the menu. As a button, users would mistake it for "Download filled form".
        ...(!isFillable && { priority: 70 }),
        run: () => actions.download(),
      },
      options.allowUnlockedDownload &&
        Boolean(session.current?.encryption) && {
          key: 'downloadUnlocked',
          icon: UNLOCKED,
          order: 90,
          isForbidden: !isUnrestricted,
          run: () => withLoaded(viewer, saverOf, (saver) => saver.offerUnlockedCopy()),
        },
      canShare && { key: 'share', icon: SHARE, order: 110, priority: 20, run: () => actions.share() },
    ],
  };
};

export default commands;
