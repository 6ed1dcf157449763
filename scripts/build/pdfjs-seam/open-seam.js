// Applies the list of changes to pdf.js as it is bundled, and stops the build if pdf.js no longer fits them.
import { readFile } from 'node:fs/promises';
import { tsImport } from 'tsx/esm/api';
import { PublishedSource } from './published-source.js';

const load = (name) => tsImport(`../../../src/helper/engine/changes/${name}.ts`, import.meta.url);
export const { CHANGES } = await load('all-changes');
const { PAGE_PRIVATES, WORKER_CALLERS, WORKER_EXPORTS } = await load('expectations');

export const pdfjsSeam = {
  name: 'pdfjs-seam',
  setup(build) {
    build.onLoad({ filter: /pdfjs-dist[\\/]build[\\/]pdf(\.worker)?\.mjs$/ }, async ({ path }) => {
      const open = path.endsWith('worker.mjs') ? openWorkerSeam : openPageSeam;
      return { contents: open(await readFile(path, 'utf8')) };
    });
  },
};

/** pdf.worker.mjs with our changes and two more exports: `hooks`, which the edits call, and `internals`, which our worker patches. */
export function openWorkerSeam(published) {
  const code = applyChanges(published, CHANGES.worker, { ...WORKER_EXPORTS, ...WORKER_CALLERS });
  // A patch with no class in its name replaces a top-level binding, which takes a setter.
  const members = Object.keys(WORKER_EXPORTS).map((name) =>
    CHANGES.worker.some(({ patch }) => patch === name)
      ? `get ${name}() { return ${name}; }, set ${name}(value) { ${name} = value; }`
      : name,
  );
  return `export const hooks = {};\n${code}\nexport const internals = { ${members.join(', ')} };`;
}

/** pdf.mjs with our changes. */
export function openPageSeam(published) {
  const code = applyChanges(published, CHANGES.page, PAGE_PRIVATES);
  if (/globalThis\.\w*pdfjs\w* =/i.test(code)) fail(['a global is set outside the last module']);
  return code;
}

/** The strings that pdf.js makes its Brotli dictionary from, as the JSON file that the worker fetches. */
export function brotliDictionary(published) {
  const source = new PublishedSource(published);
  const call = source
    .nodes(source.scope('makeBrotliDecode'), 'CallExpression')
    .find(({ callee }) => callee.name === 'unpackDictionaryData');
  return JSON.stringify(call.arguments.slice(1, 4).map(({ value }) => value));
}

/** Every change is found in the published text, and none may overlap another. So their order does not matter. */
export function applyChanges(published, changes, expected = {}) {
  const source = new PublishedSource(published);
  const problems = findMissing(source, expected);
  const splices = changes.flatMap((change) => {
    if (change.trim) return findModules(source, change, problems);
    return change.edit ? findPlaces(source, change, problems) : [];
  });
  let code = changes.map(({ standIns }) => standIns ?? '').join('');
  let last = { end: 0 };
  for (const splice of splices.sort((a, b) => a.start - b.start)) {
    if (splice.start < last.end) problems.push(`"${splice.name}" overlaps "${last.name}"`);
    code += published.slice(last.end, splice.start) + splice.text;
    last = splice;
  }
  if (problems.length > 0) fail(problems);
  return code + published.slice(last.end);
}

function findModules(source, { trim: name, modules }, problems) {
  return modules.flatMap((prefix) => {
    const ranges = source.modules(prefix);
    if (ranges.length === 0) problems.push(`the trim "${name}" finds no module ${prefix}`);
    return ranges.map((range) => ({ ...range, name, text: '' }));
  });
}

function findPlaces(source, change, problems) {
  const name = change.edit;
  return (change.places ?? [change]).flatMap(({ within, before, after, count = 1 }) => {
    const ranges = source.find(before, within);
    if (ranges.length !== count)
      problems.push(
        `the edit "${name}" has ${ranges.length} matches in ${within ?? 'the file'}, not ${count}: ${before}`,
      );
    return ranges.map((range) => ({ ...range, name, text: after }));
  });
}

function findMissing(source, expected) {
  return Object.entries(expected).flatMap(([name, snippets]) => {
    if (!source.scope(name)) return [`${name} is gone`];
    return snippets
      .filter((snippet) => source.find(snippet, name).length === 0)
      .map((snippet) => `${name} no longer has: ${snippet}`);
  });
}

function fail(problems) {
  throw new Error(
    `The seam into pdf.js has moved:\n- ${problems.join('\n- ')}\nSee "Upgrading pdf.js" in docs/pdfjs.md.`,
  );
}
