// Limits the programs that this process starts to the fonts of one kind of device, so that results do not depend on the machine's.
import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FONT_FAMILIES, fontPackage } from './build/fonts.js';
import { CACHE } from './paths.js';

const DEBIAN_FONTS = '/usr/share/fonts/truetype';

/** Each folder is named by the Debian package that fills it. */
export const FONT_SETS = {
  // As on ChromeOS. With another cut of Arial, Times or Courier, a fine measure would see the design of ƒ and of the zero.
  desktop: {
    folders: { 'fonts-dejavu-core': 'dejavu', 'fonts-droid-fallback': 'droid' },
    extra: FONT_FAMILIES.map(fontPackage),
    families: {
      'sans-serif': 'DejaVu Sans',
      serif: 'DejaVu Serif',
      monospace: 'DejaVu Sans Mono',
      Helvetica: 'Arimo',
      Arial: 'Arimo',
      Times: 'Tinos',
      'Times New Roman': 'Tinos',
      Courier: 'Cousine',
      'Courier New': 'Cousine',
    },
  },
  android: {
    folders: { 'fonts-roboto-unhinted': 'roboto/unhinted/RobotoTTF', 'fonts-noto-core': 'noto' },
    families: { 'sans-serif': 'Roboto', serif: 'Noto Serif', monospace: 'Roboto' },
  },
};

export function useFontSet(name) {
  const { folders, extra = [], families } = FONT_SETS[name];
  const missing = Object.keys(folders).filter((each) => !existsSync(join(DEBIAN_FONTS, folders[each])));
  if (missing.length > 0) throw new Error(`The ${name} fonts need Debian's ${missing.join(', ')}.`);
  const folder = join(CACHE, 'fontconfig');
  const lines = [
    ...Object.values(folders).map((each) => `<dir>${join(DEBIAN_FONTS, each)}</dir>`),
    ...extra.map((each) => `<dir>${each}</dir>`),
    `<cachedir>${folder}</cachedir>`,
    ...Object.entries({ ...families, sans: families['sans-serif'] }).map(
      ([from, to]) =>
        `<alias binding="same"><family>${from}</family><prefer><family>${to}</family></prefer></alias>`,
    ),
    // CSS's local() goes by the full name, which pdf.js expects without "Regular".
    ...FONT_FAMILIES.map(
      (family) =>
        `<match target="scan"><test name="fullname"><string>${family} Regular</string></test>` +
        `<edit name="fullname" mode="assign"><string>${family}</string></edit></match>`,
    ),
    `<match><edit name="family" mode="append_last"><string>${families['sans-serif']}</string></edit></match>`,
    '<match><edit name="hinting"><bool>false</bool></edit><edit name="rgba"><const>none</const></edit></match>',
  ];
  mkdirSync(folder, { recursive: true });
  process.env.FONTCONFIG_FILE = join(folder, `${name}.conf`);
  // Another run may be reading it.
  const draft = `${process.env.FONTCONFIG_FILE}.${process.pid}`;
  writeFileSync(draft, `<fontconfig>\n${lines.join('\n')}\n</fontconfig>\n`);
  renameSync(draft, process.env.FONTCONFIG_FILE);
}
