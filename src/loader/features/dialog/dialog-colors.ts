import { blend, readableOn, WHITE, type Rgb } from './contrast.js';
import type { Viewer } from '../../core/viewer.js';
import { resolveColor } from './resolve-color.js';

const rgb = (r: number, g: number, b: number): Rgb => [r / 255, g / 255, b / 255];
const INK = rgb(26, 31, 40);
const DARK = { text: rgb(233, 236, 240), surface: rgb(35, 39, 47) };
const ERROR_REDS = [rgb(180, 35, 24), rgb(255, 180, 171)];

/** A colour as CSS text, and as the opaque colour that the user sees. */
interface Paint {
  css: string;
  rgb: Rgb;
}

interface Pair {
  text: Paint;
  background: Paint;
}

const paint = (color: Rgb): Paint => ({
  css: `rgb(${color.map((channel) => Math.round(channel * 255)).join(' ')})`,
  rgb: color,
});

/** The dialog's private custom properties. If the host sets only one colour of a pair, the other is chosen to be readable. */
export function dialogColors({ options, isDark, renderRoot }: Viewer): Record<string, string> {
  const given = (css: string | null, under: Rgb): Paint | undefined => {
    const color = resolveColor(css, renderRoot);
    return css && color ? { css, rgb: blend(color, under) } : undefined;
  };
  const pair = (textCss: string | null, backgroundCss: string | null, usual: Pair, under: Rgb): Pair => {
    const givenBackground = given(backgroundCss, under);
    const givenText = given(textCss, (givenBackground ?? usual.background).rgb);
    const background =
      givenBackground ?? (givenText ? readable(usual.background, givenText) : usual.background);
    return { background, text: givenText ?? readable(usual.text, background) };
  };

  const dialog = pair(
    options.dialogColor,
    options.dialogBackground,
    isDark
      ? { text: paint(DARK.text), background: paint(DARK.surface) }
      : { text: paint(INK), background: paint(WHITE) },
    isDark ? DARK.surface : WHITE,
  );
  const surface = dialog.background.rgb;
  const inverted = { text: paint(surface), background: dialog.text };
  const submit = pair(options.dialogSubmitColor, options.dialogSubmitBackground, inverted, surface);
  const plain = { text: dialog.text, background: { css: 'transparent', rgb: surface } };
  const close = pair(options.dialogCloseColor, options.dialogCloseBackground, plain, surface);
  return {
    '--_dialog-color': dialog.text.css,
    '--_dialog-background': dialog.background.css,
    '--_submit-color': submit.text.css,
    '--_submit-background': submit.background.css,
    '--_close-color': close.text.css,
    '--_close-background': close.background.css,
    '--_error-color': paint(readableOn(surface, ERROR_REDS)).css,
  };
}

/** Returns `usual` if it has enough contrast with `other`, or else a colour that has. */
function readable(usual: Paint, other: Paint): Paint {
  const choice = readableOn(other.rgb, [usual.rgb, WHITE, INK]);
  return choice === usual.rgb ? usual : paint(choice);
}
