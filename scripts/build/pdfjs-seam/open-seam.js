// Applies the list of changes to pdf.js as it is bundled, and stops the build if pdf.js no longer fits them.
import { readFile } from 'node:fs/promises';
import { CHANGES } from './changes.js';
import { PAGE_PRIVATES, WORKER_CALLERS, WORKER_EXPORTS } from './expectations.js';
import { trim } from './trim.js';

export const pdfjsSeam = {
  name: 'pdfjs-seam',
  setup(build) {
    build.onLoad({ filter: /pdfjs-dist[\\/]build[\\/]pdf(\.worker)?\.mjs$/ }, async ({ path }) => {
      const open = path.endsWith('worker.mjs') ? openWorkerSeam : openPageSeam;
      return { contents: open(await readFile(path, 'utf8')) };
    });
  },
};

/** pdf.worker.mjs with our changes and one more export, through which our worker reads and patches it. */
export function openWorkerSeam(original) {
  const changes = CHANGES.worker;
  const { source, problems } = applyChanges(original, changes);
  failOn('pdf.worker.mjs', [...findMissing(original, { ...WORKER_EXPORTS, ...WORKER_CALLERS }), ...problems]);

  const hooks = [...new Set(changes.flatMap(({ hook }) => hook ?? []))];
  // A patch with no class in its name replaces a top-level binding, which takes a setter.
  const replaced = changes.flatMap(({ patch }) => (patch && !patch.includes('.') ? patch : []));
  const accessors = [...replaced, ...hooks].map(
    (name) => `get ${name}() { return ${name}; }, set ${name}(value) { ${name} = value; }`,
  );
  const constants = Object.keys(WORKER_EXPORTS).filter((name) => !replaced.includes(name));
  return [
    `let ${hooks.join(', ')};`,
    source,
    `export const internals = { ${[...constants, ...accessors].join(', ')} };`,
  ].join('\n');
}

/** pdf.mjs with our changes. */
export function openPageSeam(original) {
  const { source, problems } = applyChanges(original, CHANGES.page);
  if (/globalThis\.\w*pdfjs\w* =/i.test(source)) problems.push('a global is set outside the last module');
  failOn('pdf.mjs', [...findMissing(original, PAGE_PRIVATES), ...problems]);
  return source;
}

function applyChanges(source, changes) {
  const problems = [];
  for (const change of changes.filter(({ patch }) => !patch)) {
    const result = (change.trim ? trim : edit)(source, change);
    source = result.source;
    if (result.found === change.count) continue;
    const name = change.trim ? `the trim "${change.trim}"` : `the edit "${change.edit}"`;
    const place = change.within ? ` in ${change.within}` : '';
    problems.push(
      `${name} has ${result.found} matches${place}, not ${change.count}: ${change.find ?? change.modules}`,
    );
  }
  return { source, problems };
}

/** `found` is the number of matches. */
function edit(source, { within, find, replace }) {
  const pattern = new RegExp(find, `${find.flags}g`);
  let found = 0;
  const apply = (text, [scope, ...inner]) => {
    if (scope) return text.replace(scope, (part) => apply(part, inner));
    found += text.match(pattern)?.length ?? 0;
    return text.replace(pattern, replace);
  };
  const scopes = (within?.split('.') ?? []).map((name, depth) =>
    [declaration, member, operatorCase][depth](name),
  );
  return { source: apply(source, scopes), found };
}

// The published files are formatted by a tool, so indentation shows where each of these ends.

function declaration(name) {
  return new RegExp(`^(?:class|const|(?:async )?function) ${name}\\b[^]*?^\\};?$`, 'gm');
}

function member(name) {
  return new RegExp(`^ {2}(?:static |async |get )*${name}\\([^]*?^ {2}\\}$`, 'gm');
}

function operatorCase(name) {
  return new RegExp(`^( +)case OPS\\.${name}:[^]*?(?=^\\1(?:case |default:))`, 'gm');
}

function findMissing(source, expected) {
  return Object.entries(expected).flatMap(([name, snippets]) => {
    const text = declaration(name).exec(source)?.[0];
    if (!text) return [`${name} is gone`];
    return snippets
      .filter((snippet) => !text.includes(snippet))
      .map((snippet) => `${name} no longer has: ${snippet}`);
  });
}

function failOn(file, problems) {
  if (problems.length === 0) return;
  throw new Error(
    `The seam into pdf.js has moved. In ${file}:\n- ${problems.join('\n- ')}\n` +
      'See "Upgrading pdf.js" in docs/pdfjs.md.',
  );
}
