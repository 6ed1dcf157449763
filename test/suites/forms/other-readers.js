// What qpdf, Poppler and MuPDF find in a form. Positions are in points from the top left corner of the page as it is shown.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, PDFJS } from '../../../scripts/paths.js';

export const PIXELS_PER_POINT = 2;

// Most forms tick a box in ZapfDingbats. Poppler has no such font of its own, so it is given that of pdf.js.
const FONTCONFIG_FILE = join(CACHE, 'fonts-with-dingbats.conf');
mkdirSync(CACHE, { recursive: true });
writeFileSync(
  FONTCONFIG_FILE,
  `<fontconfig><include>/etc/fonts/fonts.conf</include><dir>${join(PDFJS, 'standard_fonts')}</dir>
  <alias binding="same"><family>ZapfDingbats</family><prefer><family>Chrom Dingbats OTF</family></prefer></alias></fontconfig>`,
);

export const run = (command, ...args) =>
  spawnSync(command, args.map(String), { maxBuffer: 1 << 28, env: { ...process.env, FONTCONFIG_FILE } });

/** A PGM image, with a byte for each pixel. */
function toPicture({ stdout }) {
  const [header, width] = /^P5\s(\d+) \d+\s255\s/.exec(stdout.toString('latin1', 0, 32));
  return { width: Number(width), data: stdout.subarray(header.length) };
}

/** The form's dictionary, and each widget with its field's name and value. */
export function readWithQpdf(path, password) {
  const { acroform, pages, qpdf } = JSON.parse(run('qpdf', '--json', `--password=${password}`, path).stdout);
  const objects = qpdf[1];
  const resolve = (value) => objects[`obj:${value}`]?.value ?? value;
  const inherited = (object, key) =>
    object && (resolve(object[key]) ?? inherited(resolve(object['/Parent']), key));
  const plain = (value) =>
    Array.isArray(value) ? value.map(plain) : resolve(value)?.replace?.(/^(u:|\/)/, '');
  const widgets = acroform.fields.map(({ fullname, value, pageposfrom1: page, annotation }) => {
    const widget = resolve(annotation.object);
    const shown = resolve(pages[page - 1].object);
    const view = inherited(shown, '/CropBox') ?? inherited(shown, '/MediaBox');
    return {
      name: fullname,
      value: plain(value),
      state: plain(annotation.appearancestate),
      onState: plain(
        Object.keys(resolve(resolve(widget['/AP'])?.['/N']) ?? {}).find((key) => /^\/(?!Off$)/.test(key)),
      ),
      exports: plain(inherited(widget, '/Opt')),
      isHidden: Boolean(annotation.annotationflags & (2 | 32)),
      page,
      box: toBox(resolve(widget['/Rect']), view, inherited(shown, '/Rotate') ?? 0),
    };
  });
  const form = resolve(resolve(objects.trailer.value['/Root'])['/AcroForm']);
  return { widgets, form, pageCount: pages.length };
}

function toBox([x1, y1, x2, y2], [left, bottom, right, top], rotation) {
  const turn = {
    0: (x, y) => [x - left, top - y],
    90: (x, y) => [y - bottom, x - left],
    180: (x, y) => [right - x, y - bottom],
    270: (x, y) => [top - y, right - x],
  }[rotation];
  const [[a, b], [c, d]] = [turn(x1, y1), turn(x2, y2)];
  return { left: Math.min(a, c), top: Math.min(b, d), right: Math.max(a, c), bottom: Math.max(b, d) };
}

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const unescape = (text) =>
  text.replace(/&(#x)?(\w+);/g, (_, isHex, name) =>
    isHex ? String.fromCodePoint(parseInt(name, 16)) : ENTITIES[name],
  );
const DPI = 72 * PIXELS_PER_POINT;

/** Each draws a page, and lists the pieces of its text with their middles. */
export const READERS = {
  Poppler: {
    draw: (path, password, page) =>
      toPicture(
        run('pdftoppm', '-gray', '-cropbox', '-r', DPI, '-f', page, '-l', page, '-upw', password, path),
      ),
    text(path, password, page) {
      const { stdout } = run(
        'pdftotext',
        '-bbox',
        '-cropbox',
        '-f',
        page,
        '-l',
        page,
        '-upw',
        password,
        path,
        '-',
      );
      const words = String(stdout).matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g);
      return [...words].map(([, x1, y1, x2, y2, text]) => ({
        x: (+x1 + +x2) / 2,
        y: (+y1 + +y2) / 2,
        text: unescape(text),
      }));
    },
  },
  MuPDF: {
    draw: (path, password, page) =>
      toPicture(run('mutool', 'draw', '-q', '-F', 'pgm', '-r', DPI, '-p', password, '-o', '-', path, page)),
    text(path, password, page) {
      const { stdout } = run('mutool', 'draw', '-q', '-F', 'stext', '-p', password, '-o', '-', path, page);
      return [...String(stdout).matchAll(/<char quad="(.*?)".*? c="(.*?)"/g)].map(([, quad, text]) => {
        const [x1, y1, , , , , x2, y2] = quad.split(' ').map(Number);
        return { x: (x1 + x2) / 2, y: (y1 + y2) / 2, text: unescape(text) };
      });
    },
  },
};
