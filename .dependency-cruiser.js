// Imports go one way, type imports and dynamic imports included. ESLint says which packages each layer may use.
import { readdirSync } from 'node:fs';

/** From top to bottom. A folder may import only from those on later lines. `FILES` are those at the top of a layer. */
const FILES = '[^/]+$';
const ORDER = [
  [`loader/${FILES}`],
  ['loader/elements/'],
  ['loader/features/'],
  ['loader/view/'],
  ['loader/core/'],
  ['loader/ui/'],
  ['loader/host/'],
  [`helper/${FILES}`],
  ['helper/open/'],
  ['helper/engine/', 'helper/renderers/'],
  ['helper/forms/', 'helper/signatures/', 'helper/copies/'],
  ['helper/drawing/'],
  ['helper/analysis/'],
  ['helper/pdf/'],
  ['helper/source/'],
  ['helper/document/'],
  ['helper/base/'],
  ['decrypt/'],
];
/** Any other folder's own files may import from its subfolders. In these it is the other way round. */
const BASES = ['src/helper/base', 'src/helper/drawing', 'src/helper/engine', 'src/helper/renderers'];
const ENTRIES = 'loader/(index|elements|mount|single|react|vue)|helper/index|decrypt/index';

const anyOf = (folders) => `^src/(${folders.join('|')})`;
const rule = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });
const folders = readdirSync('src', { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => `${entry.parentPath}/${entry.name}`.replaceAll('\\', '/'));

export default {
  forbidden: [
    rule('no-cycle', 'Move what both files need into a third.', {}, { circular: true }),
    { ...rule('no-folder-cycle', 'Two folders import each other.', {}, { circular: true }), scope: 'folder' },
    ...ORDER.flatMap((line, index) =>
      line.flatMap((folder) => {
        const above = ORDER.slice(0, index + 1)
          .flat()
          .filter((other) => other !== folder);
        return above.length > 0
          ? rule('one-way', 'See the order in this file.', { path: anyOf([folder]) }, { path: anyOf(above) })
          : [];
      }),
    ),
    ...folders.map((folder) => {
      const ends = [{ path: `^${folder}/[^/]+/` }, { path: `^${folder}/${FILES}` }];
      return BASES.includes(folder)
        ? rule('no-import-from-subfolder', 'The subfolders build on this folder.', ...ends.reverse())
        : rule('no-import-from-parent', 'What a subfolder needs belongs in it, or beside it.', ...ends);
    }),
    {
      name: 'known-place',
      comment: 'The top of a layer holds only its entries, and a new folder needs a line in the order.',
      severity: 'error',
      from: {},
      to: {
        path: '^src/',
        pathNot: [
          `^src/(${ENTRIES})\\.ts$`,
          `^src/(${ORDER.flat()
            .filter((each) => /^\w+\/\w+\/$/.test(each))
            .join('|')}|decrypt/[^/]+/)`,
        ],
      },
    },
  ],
  options: { includeOnly: '^src/.*\\.(ts|json)$', tsPreCompilationDeps: true },
};
