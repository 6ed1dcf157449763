// The licences of all that dist/standalone carries: each bundled package, and each file taken from pdf.js.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFJS, ROOT } from '../paths.js';
import { FONT_FAMILIES, fontPackage } from './fonts.js';

const ASSET_LICENCES = {
  'OpenJPEG (wasm/openjpeg*)': ['wasm/LICENSE_OPENJPEG', 'wasm/LICENSE_PDFJS_OPENJPEG'],
  'PDFium JBIG2 and fax decoders (wasm/jbig2*)': ['wasm/LICENSE_JBIG2', 'wasm/LICENSE_PDFJS_JBIG2'],
  'qcms (wasm/qcms_bg.wasm)': ['wasm/LICENSE_QCMS', 'wasm/LICENSE_PDFJS_QCMS'],
  'Adobe CMaps (cmaps/)': ['cmaps/LICENSE'],
  'CMYK profile (iccs/)': ['iccs/LICENSE'],
  'Foxit fonts (fonts/Foxit*)': ['standard_fonts/LICENSE_FOXIT'],
};

/** @param inputs Paths of the files that went into the bundles. */
export function thirdPartyNotices(inputs) {
  const names = new Set(
    inputs.map((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1]).filter(Boolean),
  );
  const packages = [...names].sort().map((name) => {
    const folder = join(ROOT, 'node_modules', name);
    const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} is bundled, but has no licence file.`);
    const changes =
      name === 'pdfjs-dist' ? ' (changed: hooks added, and unused modules and globals removed)' : '';
    return section(`${name} ${version}${changes}`, [join(folder, licence)]);
  });
  const assets = Object.entries(ASSET_LICENCES).map(([title, files]) =>
    section(
      title,
      files.map((file) => join(PDFJS, file)),
    ),
  );
  const fonts = FONT_FAMILIES.map((family) =>
    section(`${family} (fonts/${family}*; changed: subsets, without hints)`, [
      join(fontPackage(family), 'LICENSE_FONT'),
    ]),
  );
  return ['secure-pdf includes the following work by others.\n', ...packages, ...assets, ...fonts].join('\n');
}

function section(title, files) {
  const rule = '='.repeat(80);
  return [rule, title, rule, '', ...files.map((file) => readFileSync(file, 'utf8'))].join('\n');
}
