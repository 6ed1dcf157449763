/**
 * Detects garbled text: a font that draws the right letters but maps them to the wrong characters. Such text can only
 * be shown as a picture.
 */
import { grown } from '../../base/geometry.js';
import { textOf, type FlowBlock } from './flow.js';

/** Private use, and the replacement character. */
const UNNAMED = /[\p{Co}\ufffd]/gu;
/** A font that numbers its glyphs in order of first use maps its most common letters to these symbols. */
const SYMBOLS = /[!"#$%&'()*+;<=>?@]/g;
/**
 * Text is garbled if the share of `UNNAMED` characters or of `SYMBOLS` exceeds its limit here, and also reaches its
 * minimum count.
 */
const LIMITS = { unnamed: 0.3, leastUnnamed: 3, symbols: 0.35, kindsOfSymbol: 6 };
/** In points. A wider picture of text needs enlarging on a phone. */
const WIDE = 200;

function isGarbled(text: string): boolean {
  const letters = text.replace(/\s/g, '');
  const [unnamed = [], symbols = []] = [UNNAMED, SYMBOLS].map((pattern) => letters.match(pattern) ?? []);
  return (
    unnamed.length >= Math.max(LIMITS.leastUnnamed, LIMITS.unnamed * letters.length) ||
    (symbols.length > LIMITS.symbols * letters.length && new Set(symbols).size >= LIMITS.kindsOfSymbol)
  );
}

export function pictureIfGarbled(block: FlowBlock): FlowBlock {
  if (block.kind === 'table' || block.kind === 'picture' || !isGarbled(textOf(block.pieces))) return block;
  return {
    kind: 'picture',
    box: grown(block.box, 2),
    pieces: block.pieces,
    isText: block.box.width > WIDE,
    fontSize: undefined,
  };
}
