/** Parsing ASN.1 with limits. It accepts BER, which some signers write, and ignores the padding that follows. */
import { Constructed, fromBER, type AsnType } from 'asn1js';

/** asn1js allows 10,000, which a revocation list of 1,200 entries can exceed. */
const MAX_NODES = 500_000;

export function parseAsn1(bytes: Uint8Array): AsnType {
  const { offset, result } = fromBER(bytes, { maxNodes: MAX_NODES });
  if (offset < 0) throw new Error(result.error);
  return result;
}

export function childrenOf(value: unknown): AsnType[] {
  return value instanceof Constructed ? value.valueBlock.value : [];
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
