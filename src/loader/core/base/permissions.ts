import type { Permissions } from '../../../helper/index.js';
import { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import type { Options } from './options.js';

export interface ViewerPermissions extends Permissions {
  download: boolean;
}

export function effectivePermissions(authors: Permissions, host: Options): ViewerPermissions {
  const granted = { ...authors };
  if (host.ignorePermissions)
    for (const name of Object.keys(granted)) granted[name as keyof Permissions] = true;
  return {
    ...granted,
    print: granted.print && !host.noPrint,
    printHighQuality: granted.printHighQuality && !host.noPrint,
    copy: granted.copy && !host.noCopy,
    copyForAccessibility: true,
    download: !host.noDownload,
  };
}

export function notPermitted(action: 'printed' | 'saved' | 'shared' | 'exported'): SecurePdfError {
  return new SecurePdfError('not-permitted', `This document may not be ${action}.`);
}
