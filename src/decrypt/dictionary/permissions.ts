/** What a document's author allows the user to do. */
export interface Permissions {
  print: boolean;
  printHighQuality: boolean;
  copy: boolean;
  copyForAccessibility: boolean;
  modify: boolean;
  annotate: boolean;
  fillForms: boolean;
  assemble: boolean;
}

/** The /P value that forbids nothing. */
export const UNRESTRICTED = -1;
/** The /P value that allows nothing. */
export const FULLY_RESTRICTED = 0;

/** Reads /P (ISO 32000-2, table 22). Revision 2 has no bits 9 to 12, so its broader bits decide. */
export function readPermissions(flags: number, revision: number): Permissions {
  const bit = (position: number) => (flags & (1 << (position - 1))) !== 0;
  const refined = (position: number, broader: number) => bit(revision >= 3 ? position : broader);
  return {
    print: bit(3),
    printHighQuality: bit(3) && refined(12, 3),
    copy: bit(5),
    copyForAccessibility: bit(5) || refined(10, 5),
    modify: bit(4),
    annotate: bit(6),
    fillForms: bit(6) || refined(9, 6),
    assemble: bit(4) || refined(11, 4),
  };
}
