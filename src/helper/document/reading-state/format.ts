/**
 * The user's position, bookmarks and highlights, as a host stores them. `docs/reading.md` gives the format.
 * It holds no text of the document.
 */
import { union, type Rect } from '../../base/geometry.js';
import { POSSIBLE_ZOOM } from '../../base/limits.js';
import { SecurePdfError } from '../../base/secure-pdf-error.js';

export const VERSION = 1;

export interface Position {
  page: number;
  /** The view's corner, in fractions of the page's width and height. */
  left: number;
  top: number;
  zoom: number;
}

export interface Bookmark {
  id: string;
  page: number;
}

export interface Highlight {
  id: string;
  page: number;
  /** As `#rrggbb`. */
  color: string;
  opacity: number;
  /** The bounding box of `rects`, in points. */
  box: Rect;
  rects: Rect[];
}

export interface ReadingState {
  version: typeof VERSION;
  position: Position;
  bookmarks: Bookmark[];
  highlights: Highlight[];
}

type Fields = Record<string, unknown>;

function refuse(cause: string): never {
  throw new SecurePdfError('invalid-reading-state', `The reading state cannot be used: ${cause}.`);
}

const fields = (value: unknown, path: string) =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? (value as Fields)
    : refuse(`${path} is not an object`);
const number = (value: unknown, path: string, min: number, max: number) =>
  typeof value === 'number' && value >= min && value <= max
    ? value
    : refuse(`${path} is not a number from ${min} to ${max}`);
const list = <T>(value: unknown, path: string, read: (item: unknown, path: string) => T) =>
  Array.isArray(value)
    ? value.map((item, index) => read(item, `${path}[${index}]`))
    : refuse(`${path} is not a list`);
const pageOf = ({ page }: Fields, path: string, last: number) =>
  Number.isInteger(page)
    ? number(page, `${path}.page`, 1, last)
    : refuse(`${path}.page is not a whole number`);

function readRect(value: unknown, path: string): Rect {
  const rect = fields(value, path);
  const read = (name: keyof Rect, min: number) =>
    Math.round(100 * number(rect[name], `${path}.${name}`, min, 1e7)) / 100;
  return { x: read('x', -1e7), y: read('y', -1e7), width: read('width', 0), height: read('height', 0) };
}

export function readBookmark(value: unknown, path: string, lastPage: number): Bookmark {
  const mark = fields(value, path);
  return {
    id: typeof mark.id === 'string' && mark.id ? mark.id : refuse(`${path}.id is not a string`),
    page: pageOf(mark, path, lastPage),
  };
}

export function readHighlight(value: unknown, path: string, lastPage: number): Highlight {
  const mark = fields(value, path);
  const rects = list(mark.rects, `${path}.rects`, readRect);
  if (rects.length === 0) refuse(`${path}.rects is empty`);
  return {
    ...readBookmark(mark, path, lastPage),
    color:
      typeof mark.color === 'string' && /^#[\da-f]{6}$/i.test(mark.color)
        ? mark.color
        : refuse(`${path}.color is not of the form #rrggbb`),
    opacity: number(mark.opacity, `${path}.opacity`, 0, 1),
    box: readRect(mark.box ?? union(rects), `${path}.box`),
    rects,
  };
}

/** Validates a state or its JSON, and returns a copy. */
export function readState(value: unknown, lastPage: number): ReadingState {
  const state = fields(typeof value === 'string' ? parse(value) : value, 'it');
  if (typeof state.version === 'number' && state.version > VERSION)
    refuse(`it is of version ${state.version}, which is newer than this viewer`);
  if (state.version !== VERSION) refuse('it has no version');
  const position = fields(state.position, 'position');
  const bookmarks = list(state.bookmarks, 'bookmarks', (mark, path) => readBookmark(mark, path, lastPage));
  const highlights = list(state.highlights, 'highlights', (mark, path) =>
    readHighlight(mark, path, lastPage),
  );
  if (new Set([...bookmarks, ...highlights].map(({ id }) => id)).size < bookmarks.length + highlights.length)
    refuse('two of its marks have one id');
  return {
    version: VERSION,
    position: {
      page: pageOf(position, 'position', lastPage),
      left: number(position.left, 'position.left', 0, 1),
      top: number(position.top, 'position.top', 0, 1),
      zoom: number(position.zoom, 'position.zoom', POSSIBLE_ZOOM.min, POSSIBLE_ZOOM.max),
    },
    bookmarks,
    highlights,
  };
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return refuse('it is not JSON');
  }
}
