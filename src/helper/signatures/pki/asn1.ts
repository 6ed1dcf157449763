/** Parsing ASN.1 with limits. It accepts BER, which some signers write, and ignores the padding that follows. */
import {
  BitString,
  Constructed,
  fromBER,
  Integer,
  ObjectIdentifier,
  Primitive,
  UTCTime,
  type AsnType,
} from 'asn1js';
import { toBytes } from '../../../decrypt/base/bytes.js';

/** asn1js's default limit is 10,000 nodes, which an OCSP response about many certificates can exceed. */
const MAX_NODES = 100_000;
const CONTEXT_CLASS = 3;

export function parseAsn1(bytes: Uint8Array): AsnType {
  const { offset, result } = fromBER(bytes, { maxNodes: MAX_NODES });
  if (offset < 0) throw new Error(result.error);
  return result;
}

export function childrenOf(value: unknown): AsnType[] {
  return value instanceof Constructed ? value.valueBlock.value : [];
}

/** The child that has this context tag. */
export function taggedIn(value: unknown, tag: number): AsnType | undefined {
  return childrenOf(value).find(
    ({ idBlock }) => idBlock.tagClass === CONTEXT_CLASS && idBlock.tagNumber === tag,
  );
}

/** The content bytes of an implicitly tagged value. */
export const contentOf = (value: unknown): Uint8Array =>
  value instanceof Primitive ? value.valueBlock.valueHexView : new Uint8Array();

export const asOid = (value: unknown): string =>
  value instanceof ObjectIdentifier ? value.getValue() : malformed();

export function asDate(value: unknown): Date {
  const date = value instanceof UTCTime && !value.error ? value.toDate() : malformed();
  return Number.isNaN(date.getTime()) ? malformed() : date;
}

/** An integer that cannot be negative, with or without a context tag. */
export function asCount(value: unknown): bigint {
  const count = (value instanceof Integer ? value : new Integer({ valueHex: contentOf(value) })).toBigInt();
  return count < 0 ? malformed() : count;
}

/** The first 16 bits of a bit string, with or without a context tag. Bit 0 is `0x8000`. */
export function asFlags(value: unknown): number {
  const [high = 0, low = 0] =
    value instanceof BitString ? value.valueBlock.valueHexView : contentOf(value).subarray(1);
  return (high << 8) | low;
}

export function malformed(): never {
  throw new Error('The ASN.1 data is malformed.');
}

/** The bytes of each block with this label in PEM text. */
export function readPem(text: string, label: string): Uint8Array[] {
  const blocks = text.matchAll(new RegExp(`-----BEGIN ${label}-----([^-]*)-----END ${label}-----`, 'g'));
  return Array.from(blocks, ([, base64 = '']) => toBytes(atob(base64)));
}

/** Leaves out the items that `parse` throws for. */
export function parseEach<Item, Parsed>(items: readonly Item[], parse: (item: Item) => Parsed): Parsed[] {
  return items.flatMap((item) => {
    try {
      return [parse(item)];
    } catch {
      return [];
    }
  });
}
