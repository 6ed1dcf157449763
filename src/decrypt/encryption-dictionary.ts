/** An entry of /CF (ISO 32000-2, table 25). */
export interface CryptFilterDictionary {
  CFM?: string | undefined;
  Length?: number | undefined;
}

/**
 * A file's /Encrypt dictionary as plain data, under the standard's own keys (ISO 32000-2, tables 20
 * and 21). Names are strings without their slash, and strings are bytes.
 */
export interface EncryptionDictionary {
  Filter?: string | undefined;
  V?: number | undefined;
  R?: number | undefined;
  Length?: number | undefined;
  P?: number | undefined;
  O?: Uint8Array | undefined;
  U?: Uint8Array | undefined;
  OE?: Uint8Array | undefined;
  UE?: Uint8Array | undefined;
  Perms?: Uint8Array | undefined;
  EncryptMetadata?: boolean | undefined;
  CF?: Record<string, CryptFilterDictionary> | undefined;
  StmF?: string | undefined;
  StrF?: string | undefined;
  EFF?: string | undefined;
}
