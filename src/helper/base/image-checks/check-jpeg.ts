/**
 * A JPEG has no checksum, and a browser's decoder fills what it cannot read with grey or shifted blocks, and reports
 * nothing. This follows the codes of each scan, which must give exactly the blocks of the picture. ITU-T T.81, annex B.
 */
import { LIMITS } from '../limits.js';
import type { Steps } from '../time-slicing.js';
import {
  LAST_COEFFICIENT,
  progressiveBlocks,
  sequentialBlocks,
  type BlockReader,
  type ScanPart,
} from './jpeg-blocks.js';
import { huffmanTable, ScanReader, type HuffmanTable } from './jpeg-scan-reader.js';

const MARKER = {
  baseline: 0xc0,
  progressive: 0xc2,
  tables: 0xc4,
  lastFrameType: 0xcf,
  start: 0xd8,
  end: 0xd9,
  scan: 0xda,
  restartInterval: 0xdd,
};
const BLOCK_SIDE = 8;
const MAX_SIDE = 0xffff;
/** The most scans to check. Encoders write about ten, and browsers stop at this many. */
const MAX_SCANS = 100;

interface Component {
  id: number;
  /** Its blocks in each unit of an interleaved scan. */
  across: number;
  down: number;
  known: Uint8Array;
  isScanned: boolean;
}

interface Frame {
  isProgressive: boolean;
  width: number;
  height: number;
  components: Component[];
}

interface Scan {
  /** One for each block of a unit. */
  unit: ScanPart[];
  /** In units. */
  columns: number;
  rows: number;
  /** Whether those are all the rows that the JPEG's header has. */
  isWhole: boolean;
  restartInterval: number;
  readBlock: BlockReader;
}

/** What the segments so far have defined. */
interface Definitions {
  frame?: Frame | undefined;
  /** By the byte that holds a table's class and number. */
  tables: Map<number, HuffmanTable>;
  restartInterval: number;
}

/**
 * Whether its data is cut short, has an invalid code, or gives too few or too many blocks. Scanners write a
 * wrong height in the header, so a PDF's own `height` counts if it is less. A kind of JPEG that this cannot follow passes.
 */
export function* isDamagedJpeg(bytes: Uint8Array, height = Infinity): Steps<boolean> {
  const defined: Definitions = { tables: new Map(), restartInterval: 0 };
  let at = bytes.findIndex((byte, index) => byte === 0xff && bytes[index + 1] === MARKER.start);
  for (let scans = 0; scans < MAX_SCANS;) {
    // Decoders forgive stray bytes between segments.
    at = bytes.indexOf(0xff, at);
    const marker = at < 0 ? undefined : bytes[at + 1];
    if (marker === undefined || marker === MARKER.end)
      return !isComplete(defined.frame, marker === MARKER.end);
    if (!startsSegment(marker)) {
      at++;
      continue;
    }
    const segment = bytes.subarray(at + 4, (at += 2 + wordAt(bytes, at + 2)));
    if (marker === MARKER.scan) {
      const reader = new ScanReader(bytes, at);
      const scan = describeScan(reader, segment, defined, height);
      if (!scan) return false;
      if (yield* lacksBlocks(reader, scan)) return true;
      if (scan.isWhole && (yield* hasExtraBlocks(reader, scan))) return true;
      at = reader.at;
      scans++;
    } else if (!define(defined, marker, segment, height)) return false;
  }
  return false;
}

const wordAt = (bytes: Uint8Array, at: number) => 256 * (bytes[at] ?? 0) + (bytes[at + 1] ?? 0);

/** Fill bytes, restart markers and the start-of-image marker have no segment. */
const startsSegment = (marker: number) =>
  marker >= MARKER.baseline && marker < 0xff && (marker <= MARKER.lastFrameType || marker > MARKER.end);

/** Only its end marker says that a progressive JPEG has no more scans. */
function isComplete(frame: Frame | undefined, hasEndMarker: boolean): boolean {
  if (!frame) return false;
  return frame.components.every(({ isScanned }) => isScanned) && (hasEndMarker || !frame.isProgressive);
}

/** Returns false for a frame that is lossless, arithmetic, or too large to be shown. */
function define(defined: Definitions, marker: number, segment: Uint8Array, height: number): boolean {
  if (marker === MARKER.restartInterval) defined.restartInterval = wordAt(segment, 0);
  else if (marker === MARKER.tables) {
    for (let at = 0; at + 17 <= segment.length;) {
      const counts = segment.subarray(at + 1, at + 17);
      defined.tables.set(segment[at] ?? 0, huffmanTable(counts, segment.subarray(at + 17)));
      at += 17 + counts.reduce((sum, count) => sum + count, 0);
    }
  } else if (marker <= MARKER.progressive)
    return Boolean((defined.frame = readFrame(segment, marker, height)));
  else if (marker <= MARKER.lastFrameType) return false;
  return true;
}

function readFrame(segment: Uint8Array, marker: number, statedHeight: number): Frame | undefined {
  const isProgressive = marker === MARKER.progressive;
  const [height, width] = [wordAt(segment, 1) || Math.min(statedHeight, MAX_SIDE), wordAt(segment, 3)];
  if (width * height > LIMITS.colorPixels) return undefined;
  const blocks = isProgressive ? Math.ceil(width / BLOCK_SIDE) * Math.ceil(height / BLOCK_SIDE) : 0;
  const components = Array.from({ length: Math.min(4, segment[5] ?? 0) }, (_, index) => {
    const [id = 0, sampling = 0] = segment.subarray(6 + 3 * index);
    return {
      id,
      across: sampling >> 4,
      down: sampling & 15,
      known: new Uint8Array(8 * blocks),
      isScanned: false,
    };
  });
  return { isProgressive, width, height, components };
}

/** `undefined` if it needs tables or components that the file leaves out. */
function describeScan(
  reader: ScanReader,
  header: Uint8Array,
  { frame, tables, restartInterval }: Definitions,
  statedHeight: number,
): Scan | undefined {
  const [anyTable] = tables.values();
  if (!frame || !anyTable) return undefined;
  const count = header[0] ?? 0;
  const [first = 0, last = LAST_COEFFICIENT, precision = 0] = header.subarray(1 + 2 * count);
  const readBlock = frame.isProgressive
    ? progressiveBlocks(reader, { first, last, isRefinement: precision >> 4 > 0 })
    : sequentialBlocks(reader);

  // A scan of one component has one block in each unit. Otherwise a unit has some blocks of each.
  const unit: ScanPart[] = [];
  const most = (axis: 'across' | 'down') => Math.max(...frame.components.map((each) => each[axis]));
  const unitSize = { across: BLOCK_SIDE * most('across'), down: BLOCK_SIDE * most('down') };
  for (let index = 0; index < count; index++) {
    const [id, choice = 0] = header.subarray(1 + 2 * index);
    // Some encoders give every component the same ID.
    const inOrder = frame.components[index];
    const component = inOrder?.id === id ? inOrder : frame.components.find((each) => each.id === id);
    if (!component || component.across * component.down === 0) return undefined;
    component.isScanned = true;
    // A progressive scan names two tables, and uses one at most.
    const [dc = anyTable, ac = anyTable] = [tables.get(choice >> 4), tables.get(16 + (choice & 15))];
    const blocks = count === 1 ? 1 : component.across * component.down;
    unit.push(...new Array<ScanPart>(blocks).fill({ dc, ac, known: component.known }));
    if (count > 1) continue;
    unitSize.across /= component.across;
    unitSize.down /= component.down;
  }

  const columns = Math.ceil(frame.width / unitSize.across);
  const rows = Math.ceil(Math.min(frame.height, statedHeight) / unitSize.down);
  return columns * unit.length > 0
    ? { unit, columns, rows, isWhole: frame.height <= statedHeight, restartInterval, readBlock }
    : undefined;
}

function* lacksBlocks(
  reader: ScanReader,
  { unit, columns, rows, restartInterval, readBlock }: Scan,
): Steps<boolean> {
  for (let row = 0; row < rows && !reader.hasFailed; row++) {
    for (let index = row * columns; index < (row + 1) * columns; index++) {
      if (index > 0 && restartInterval > 0 && index % restartInterval === 0) reader.restart();
      for (const part of unit) readBlock(part, index);
    }
    yield;
  }
  return reader.hasFailed || reader.isInZeros;
}

/**
 * Whole units that are left over mean that damage has pushed the rest of the picture along. Two other kinds of leftover come
 * from scanners, and do no harm: whole rows, and bytes that do not make whole units.
 */
function* hasExtraBlocks(reader: ScanReader, { unit, columns, rows, readBlock }: Scan): Steps<boolean> {
  const inRow = columns * unit.length;
  for (let count = 0; !reader.hasFailed && count < (inRow * MAX_SIDE) / BLOCK_SIDE; count++) {
    if (reader.isAtEnd) return count % unit.length === 0 && count % inRow > 0 && !reader.isAtRestart;
    readBlock(unit[count % unit.length] as ScanPart, rows * columns + Math.floor(count / unit.length));
    if (count % inRow === 0) yield;
  }
  return false;
}
