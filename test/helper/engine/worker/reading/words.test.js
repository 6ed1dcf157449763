import { expect } from 'chai';
import { open } from '../../../../harness/documents.js';
import { FIRST_OBJECT, handmade, line, stream } from '../../../../harness/pdf/handmade.js';

const textOf = async (page, options) => (await open(handmade([page], options))).getText(1);
/** `^` starts and ends what is small and raised. */
const raised = (text, y = 150) =>
  `BT 20 ${y} Td ${text
    .split('^')
    .map((part, at) => `/F ${at % 2 ? '7 Tf 4' : '12 Tf 0'} Ts (${part}) Tj`)
    .join(' ')} ET\n`;
const rows = (...texts) => texts.map((text, at) => raised(text, 170 - 20 * at)).join('');

describe('small, raised digits', () => {
  for (const [printed, read] of [
    [['Due $84^25'], ['Due $84.25']],
    [['Rent -950^00'], ['Rent -950.00']],
    [['Due $84.^25'], ['Due $84.25']],
    [['Miete 1.234^56'], ['Miete 1.234,56']],
    [
      ['Total 84^25^ EUR', 'Fee 3,50'],
      ['Total 84,25 EUR', 'Fee 3,50'],
    ],
    [
      ['19^99', '17^50'],
      ['19.99', '17.50'],
    ],
    [['Fee 84.25^1'], ['Fee 84.25 ¹']],
    [['Fee 84.25^12'], ['Fee 84.25 ¹²']],
    [['Fee $84^1'], ['Fee $84 ¹']],
    [['Fee 84.25^a'], ['Fee 84.25 a']],
    [['^2^500.00'], ['² 500.00']],
    [['Since 2019^12'], ['Since 2019 ¹²']],
    [
      ['Terms^11', 'Limit $5,000^12'],
      ['Terms¹¹', 'Limit $5,000 ¹²'],
    ],
    [
      ['Fee $25^12', '12. Waived for students'],
      ['Fee $25 ¹²', '12. Waived for students'],
    ],
    [['On the 21^st'], ['On the 21st']],
    [['^$^84.25'], ['$84.25']],
  ])
    it(`${printed.join(' / ')} reads ${read.join(' / ')}`, async () =>
      expect((await textOf(rows(...printed))).split('\n')).to.eql(read));
});

describe('gaps between glyphs', () => {
  const placed = (text, pitch) => Array.from(text, (each, at) => line(each, 20 + pitch * at)).join('');
  for (const [name, content, read] of [
    ['letter spacing', 'BT /F 10 Tf 2 Tc 20 150 Td (Sum of 2,222.22) Tj ET', 'Sum of 2,222.22'],
    ['spacing of a tenth of the size', 'BT /F 10 Tf 1 Tc 20 150 Td (Sum 1,111.11) Tj ET', 'Sum 1,111.11'],
    ['digits that are placed one by one', placed('4400', 8), '4400'],
    [
      'spaces that are only moves',
      'BT /F 10 Tf 20 150 Td [(1)-330(2)-330(3)-330(of)-330(12)] TJ ET',
      '1 2 3 of 12',
    ],
    ['single digits in columns', line('No. 1', 20, 170) + placed('123', 24), 'No. 1\n1 2 3'],
    [
      'a short number in spaced text',
      'BT /F 10 Tf 2 Tc 20 150 Td (Total) Tj 100 0 Td (11) Tj ET',
      'Total 11',
    ],
    ['a figure that is kerned', 'BT /F 12 Tf 20 150 Td [(-)-150(1)-110(,234.56)] TJ ET', '-1,234.56'],
    ['cents a third of the size', 'BT /F 40 Tf 20 150 Td ($12) Tj /F 12 Tf (.25) Tj ET', '$12.25'],
    ['a shadow that lies far off', `0.7 g ${line('Total', 23, 147)} 0 g ${line('Total')}`, 'Total'],
    ['a number that is drawn from its end', line('.50', 33.344) + line('12'), '12.50'],
    ['two amounts that touch', line('12.50') + line('300.00', 50.1), '12.50 300.00'],
    ['numbers that touch across a rule', `${line('12')}${line('345', 33.5)} 33.2 140 0.4 30 re f`, '12 345'],
    ['a figure that is written over another', line('250.00') + line('9.99', 24), '250.00 9.99'],
    [
      'an accent that is drawn over its letter',
      'BT /F 10 Tf 20 150 Td [(Caf)-110(\\264)443(e)] TJ ET',
      'Café',
    ],
  ])
    it(`are read right in ${name}`, async () => expect(await textOf(content)).to.equal(read));
});

describe('cells that touch', () => {
  /** In Helvetica at 12 points, a digit is 6.672 wide and a full stop 3.336. Each amount ends at 150. */
  const amount = (text, y = 150) => line(text, 150 - 6.672 * (text.length - 0.5), y);
  const ABOVE = line('Fee', 76.4, 170) + amount('9.00', 170);
  for (const [name, content, read] of [
    ['a date and an amount', line('01/15') + line('9.00', 50.1), '01/15 9.00'],
    ['a year and a grouped amount', line('2024') + line('1,200.00', 46.7), '2024 1,200.00'],
    [
      'a reference and an amount',
      `${line('77', 93, 170)}${amount('9.00', 170)}${line('1234', 93)}${amount('45.00')}`,
      '1234 45.00',
    ],
    [
      'a description that ends in a digit',
      ABOVE + line('Flat 123', 76.4) + amount('45.00'),
      'Flat 123 45.00',
    ],
    ['a description that ends in a letter', ABOVE + line('Markets', 76.4) + amount('45.00'), 'Markets 45.00'],
  ])
    it(`are parted for ${name}`, async () =>
      expect((await textOf(content)).split('\n').at(-1)).to.equal(read));

  const inParts = (...parts) => `BT /F 12 Tf 76.4 150 Td ${parts.map((part) => `(${part}) Tj`).join(' ')} ET`;
  for (const [name, content, read] of [
    ['with no other row', line('1234', 93) + amount('45.00'), '123445.00'],
    ['under another amount', amount('9.00', 170) + line('1234', 93) + amount('45.00'), '123445.00'],
    [
      'under a currency that stands apart',
      line('$', 106.3, 170) + amount('9.00', 170) + line('$1', 106.3) + amount('45.00'),
      '$145.00',
    ],
    [
      'after its separator',
      line('7', 103, 170) + amount('9.00', 170) + line('1,', 103) + amount('245.00'),
      '1,245.00',
    ],
    ['that only carries on its line', ABOVE + inParts('Flat 123', '45.00'), 'Flat 12345.00'],
    ['a glyph at a time', line('1', 76.4, 170) + line('2', 89.74, 170) + inParts(...'100'), '100'],
  ])
    it(`are not seen in one number that is drawn in parts ${name}`, async () =>
      expect((await textOf(content)).split('\n').at(-1)).to.equal(read));
});

describe('/ActualText', () => {
  const marked = (actual, text) => `/Span<</ActualText(${actual})>>BDC ${text} EMC`;
  const shown = (...parts) => `BT /F 12 Tf 20 150 Td ${parts.join(' ')} ET`;
  for (const [name, content, read] of [
    ['gives a glyph its character', shown(marked('-', '(~) Tj'), '(239.09) Tj'), '-239.09'],
    ['corrects a digit', shown('(1) Tj', marked('7', '(2) Tj')), '17'],
    ['can hold several words', shown(marked('Net pay', '(!#$%&) Tj')), 'Net pay'],
    ['does not change an amount that is printed', shown(marked('980.00', '(1,250.00) Tj')), '1,250.00'],
    ['does not change a short figure', shown(marked('7', '(-95) Tj')), '-95'],
    ['does not remove a minus sign', shown(marked('', '(-) Tj'), '(12.00) Tj'), '-12.00'],
    [
      'does not replace lines that can be read',
      marked('A table', line('Rent') + line('9.00', 20, 130)),
      'Rent\n9.00',
    ],
    [
      'does not show text that is hidden',
      line('Rent') + marked('Secret', `3 Tr ${line('x', 20, 130)}`),
      'Rent',
    ],
  ])
    it(name, async () => expect(await textOf(content)).to.equal(read));
});

describe('the character of a glyph', () => {
  const withFont = (entries, text, map) =>
    textOf(
      {
        content: line(text),
        resources: `/Font<</F<</Type/Font${entries}${map ? `/ToUnicode ${FIRST_OBJECT} 0 R` : ''}>>>>`,
      },
      {
        objects: [
          stream(
            `begincmap 1 begincodespacerange <00> <ff> endcodespacerange 1 beginbfchar ${map} endbfchar endcmap`,
          ),
          stream('600 0 0 0 500 700 d1 0 0 500 700 re f'),
        ],
      },
    );
  const type3 = (...names) =>
    `/Subtype/Type3/FontBBox[0 0 500 700]/FontMatrix[.001 0 0 .001 0 0]/FirstChar 51/LastChar 52/Widths[600 600]` +
    `/Encoding<</Differences[51/${names.join('/')}]>>/CharProcs<<${names.map((name) => `/${name} ${FIRST_OBJECT + 1} 0 R`).join('')}>>`;

  it('comes from its name if the map gives none', async () =>
    expect(await withFont(type3('uni0041', 'seven'), '34', '<33> <ffff> <34> <0000>')).to.equal('A7'));

  it('is not its code if the map leaves it out', async () =>
    expect(await withFont(type3('gx', 'gy'), '34', '<33> <0041>')).to.equal('A\ufffd'));

  it('is a minus sign where the map gives a soft hyphen', async () =>
    expect(await withFont('/Subtype/Type1/BaseFont/Helvetica', '-12', '<2d> <00ad>')).to.equal('-12'));

  it('is a tick, and no digit, in ZapfDingbats', async () =>
    expect(await withFont('/Subtype/Type1/BaseFont/ZapfDingbats', '34')).to.equal('✓✔'));

  it('is a tick in a Wingdings that is embedded', async () =>
    expect(
      await withFont(
        `${type3('gx', 'gy')}/FontDescriptor<</FontName/ABCDEF+Wingdings/Flags 4>>`,
        '34',
        '<33> <f0fc> <34> <0034>',
      ),
    ).to.equal('✓•'));

  describe('whose name is that of a picture', () => {
    const FRAME = '40 w 50 50 650 650 re S';
    const HOLLOW = '0 0 700 700 re 60 60 580 580 re f*';
    const TICK = '150 350 m 300 150 l 600 600 l';
    const drawn = (procedure, content = line('3')) =>
      textOf(
        {
          content,
          resources: `/Font<</F<</Type/Font${type3('picture', 'other')}>>/Z<</Type/Font/Subtype/Type1/BaseFont/ZapfDingbats>>>>`,
        },
        { objects: [stream(''), stream(`600 0 0 0 750 750 d1 ${procedure}`)] },
      );
    for (const [name, procedure, read] of [
      ['an empty frame', FRAME, '□'],
      ['a square with a hole', HOLLOW, '□'],
      ['a frame with a tick', `${FRAME} ${TICK} S`, '☑'],
      ['a hollow square with a tick', `${HOLLOW} ${TICK} f`, '☑'],
      ['a small, solid square', '100 200 300 300 re f', '•'],
      ['a flag', '0 0 m 750 375 l 750 750 l f', '\ufffd'],
    ])
      it(`is ${read} for ${name}`, async () => expect(await drawn(procedure)).to.equal(read));

    it('is a ticked box if a tick is drawn on it, and not beside it', async () => {
      const tick = (x) => `BT /Z 10 Tf ${x} 150.5 Td (4) Tj ET`;
      expect(await drawn(FRAME, line('3') + tick(20.5))).to.equal('☑');
      expect(await drawn(FRAME, line('3') + tick(32))).to.equal('□ ✔');
    });
  });

  it('is unknown for a code that its CMap lacks, unless that is a Western letter or sign', async () => {
    const font =
      '/Subtype/Type0/BaseFont/STSong-Light/Encoding/UniGB-UCS2-H/DescendantFonts[<</Type/Font/Subtype/CIDFontType0' +
      '/BaseFont/STSong-Light/CIDSystemInfo<</Registry(Adobe)/Ordering(GB1)/Supplement 4>>' +
      '/FontDescriptor<</FontName/STSong-Light/Flags 6>>>>]';
    const content = 'BT /F 12 Tf 20 150 Td <4ea4 00df 20b9 0031 0e52 0033> Tj ET';
    expect(await textOf({ content, resources: `/Font<</F<</Type/Font${font}>>>>` })).to.equal('交ß₹1\ufffd3');
  });
});

describe('text that cannot be read', () => {
  const LOOP = stream('/X Do', `/Subtype/Form/BBox[0 0 9 9]/Resources<</XObject<</X ${FIRST_OBJECT} 0 R>>>>`);
  for (const [name, content] of Object.entries({
    'too many operands': `${line('Rent')}${'1 '.repeat(40)}${line('Balance', 20, 100)}`,
    'a missing form': `${line('Rent')} /Gone Do`,
    'a form that draws itself': `${line('Rent')} /X Do`,
    'text that has no font': `BT 20 100 Td (Balance) Tj ET ${line('Rent')}`,
  }))
    it(`is reported for ${name}, and the rest can still be selected`, async () => {
      const document = await open(
        handmade([{ content, resources: `/XObject<</X ${FIRST_OBJECT} 0 R>>` }], { objects: [LOOP] }),
      );
      expect((await document.getText(1).catch((error) => error)).message).to.equal(
        'The text of page 1 is damaged.',
      );
      expect((await document.getTextRuns(1)).map(({ text }) => text)).to.eql(['Rent']);
    });
});
