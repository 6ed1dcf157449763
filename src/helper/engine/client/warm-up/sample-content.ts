/**
 * The content of a sample page. The browser optimises code for the cases that it has seen, and starts again when it meets
 * another, so this has each common operator and each way to write an operand.
 */
const ROWS = 30;

/** `#` stands for a number that differs from row to row. */
const text = (font: string, shown: string) => [
  `q 0.24 0 0 0.24 # -# cm BT # Tc 37.5 0 0 37.5 # 9 Tm /${font} 1 Tf [${shown} -# ${shown} 3] TJ ET Q`,
  `BT /${font} 9 Tf 0 Tc # Tw 100 Tz 0 Ts 0 Tr 11 TL 1 0 0 -1 4 # Tm ${shown} Tj # -1 Td ${shown} Tj 0 # TD T* ${shown} ' ET`,
];

const ROW = [
  ...['Missing', 'Simple', 'Compact'].flatMap((font) => text(font, '(31 \\(Jan\\) \\101 1,234.56)')),
  ...text('Composite', '<00130014001500240044>'),
  '/P <</MCID 1>> BDC q 0 0 150.5 24 re W n /Artifact BMC 0 g 0 G .5 w 0 J 0 j 4 M [] 0 d 4 # m 140 # l S EMC Q EMC',
  'q 0 0 m 150 0 l 150 24 l 0 24 l h W* n 0.1 0.2 0.3 rg 0 0 1 RG # # 90 0.1 re f # # 3 -3 re B [2 1] 0 d 1 1 9 9 re S Q',
  'q /State gs /DeviceRGB cs 0 .5 1 sc /DeviceGray CS 0.5 SCN /Perceptual ri 1 i 1 0 0 1 # # cm',
  `0 0 m ${'# # # # # # c # # l '.repeat(8)}# # # # v # # # # y h f* # # m # # # # # # c s Q`,
].join('\n');

export function sampleContent(): string {
  let count = 0;
  // Whole numbers and fractions of every length.
  const next = () => ((++count * 7.3191) % 20).toFixed(count % 5);
  return `/Form Do q 20 0 0 9 0 0 cm /Stencil Do Q\n${`${ROW}\n`.repeat(ROWS).replace(/#/g, next)}`;
}
