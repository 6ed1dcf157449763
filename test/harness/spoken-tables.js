// Tables as Chromium gives them to a screen reader.
import { drive } from './input.js';

/** The outermost nodes inside `node` that have one of these roles. */
export const withRole = (node, ...roles) =>
  node.children.flatMap((child) => (roles.includes(child.role) ? child : withRole(child, ...roles)));

export const spokenText = (node) =>
  withRole(node, 'StaticText')
    .map(({ name }) => name)
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();

export async function spokenPage(page) {
  const find = (node) =>
    node.role === 'group' && node.name.startsWith(`Page ${page} of`) ? node : node.children.flatMap(find);
  return [find(await drive('accessibilityNodes'))].flat()[0];
}

/** Each table's `headings`, which are `null` if it has none, and its other `rows`. */
export function tablesIn(page) {
  return withRole(page, 'table').map((table) => {
    const rows = withRole(table, 'row').map((row) => withRole(row, 'columnheader', 'rowheader', 'cell'));
    const hasHeadings = rows[0].some(({ role }) => role === 'columnheader');
    const texts = rows.map((cells) => cells.map(spokenText));
    return { headings: hasHeadings ? texts.shift() : null, rows: texts };
  });
}
