/** A made-up upright text run. `y` is its baseline, from the top. Each character is half a font size wide. */
export const run = (text, x, y, { fontSize = 12, ...more } = {}) => ({
  text,
  after: '',
  x,
  y,
  length: (text.length * fontSize) / 2,
  angle: 0,
  fontSize,
  family: 'sans-serif',
  isRightToLeft: false,
  ...more,
});
