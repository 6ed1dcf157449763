// Finds things in one of the two files that pdf.js publishes. A range is `{ start, end }`.
import { parse } from 'acorn';
import { full } from 'acorn-walk';

/** A comment names each module where it starts. */
const MODULE_START = /^;\/\/ \.\/(?:src\/)?(.*)/gm;

export class PublishedSource {
  constructor(text) {
    this.text = text;
    this.program = parse(text, { ecmaVersion: 'latest', sourceType: 'module' });
  }

  /** The node that a path such as `Class.member.operator` names, or with no path, the whole file. */
  scope(path) {
    if (!path) return this.program;
    const [name, member, operator] = path.split('.');
    let node = this.program.body.find((each) => (each.declarations?.[0] ?? each).id?.name === name);
    if (member)
      node = node?.body.body.find(({ key, kind }) => key && this.textOf(key) === member && kind !== 'set');
    if (operator && node)
      node = this.nodes(node, 'SwitchCase').find(
        ({ test }) => test && this.textOf(test) === `OPS.${operator}`,
      );
    return node;
  }

  nodes(scope, type) {
    const found = [];
    full(scope, (node) => node.type === type && found.push(node));
    return found;
  }

  textOf({ start, end }) {
    return this.text.slice(start, end);
  }

  /** The ranges that hold this code. White space may differ, and `…` matches the shortest part of a line. */
  find(code, within) {
    const scope = this.scope(within);
    if (!scope) return [];
    const pattern = code
      .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      .replace(/\s+/g, '\\s+')
      .replaceAll('…', '.*?');
    return [...this.textOf(scope).matchAll(new RegExp(pattern, 'g'))].map(({ 0: match, index }) => ({
      start: scope.start + index,
      end: scope.start + index + match.length,
    }));
  }

  /** The ranges of the modules whose paths start with `prefix`. */
  modules(prefix) {
    const starts = [...this.text.matchAll(MODULE_START)];
    return starts.flatMap(({ 1: path, index }, at) =>
      path.startsWith(prefix) ? { start: index, end: starts[at + 1]?.index ?? this.text.length } : [],
    );
  }
}
