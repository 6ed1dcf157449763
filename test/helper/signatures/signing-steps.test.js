import { expect } from 'chai';
import {
  appearance,
  CONTENT,
  DATE,
  DATE_FILLED,
  NEW,
  OBJECTS,
  ref,
  unsignedStatement,
  withEmptyDate,
} from '../../fixtures/signed.js';
import { deflate, line, stream } from '../../harness/pdf/handmade.js';
import { mockSigned } from '../../harness/pdf/signature-room.js';
import { signaturesOf } from '../../harness/signatures.js';
import { updated } from '../../harness/pdf/updates.js';

const { page, content, form, bank, spare, amount, amountLook } = OBJECTS;
const TIMESTAMP = { format: 'ETSI.RFC3161' };
const FILLED = 'form-values,signatures';

async function changesOf(pdf) {
  const { changes } = (await signaturesOf(pdf)).find(({ field }) => field === 'Bank');
  return String(changes);
}

describe('an empty read-only field', () => {
  const entries = (more) => ({ [DATE.field]: ['/T(date)', `/T(date)${more}`] });
  const at = (rect) => ({ [DATE.field]: [/\/Rect\[.*?\]/, `/Rect[${rect}]`] });
  const look = (data) => ({ [DATE.look]: appearance(data) });
  const printed = (text) => ({ [content]: stream(CONTENT + line(text, 20, 180)) });
  const drawn = (operators) => ({ [content]: stream(CONTENT + operators) });
  const picture = (matrix) => `q ${matrix} cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI Q`;
  const filled = (objects) => ({ ...DATE_FILLED, ...objects });
  const VALUE = '/V(1 June)';
  const NO_LOOK = { [DATE.field]: [/\/AP<<.*?>>/, ''] };
  const UNDER_PARENT = {
    [form]: [ref(DATE.field), ref(NEW)],
    [NEW]: `<</FT/Tx/Ff 1/T(date)/Kids[${ref(DATE.field)}]>>`,
    [DATE.field]: ['/FT/Tx/Ff 1/T(date)', `/Parent ${ref(NEW)}`],
  };
  const PARENT_FILLED = filled({ [NEW]: ['/Kids', `${VALUE}/Kids`], [DATE.field]: ['/F 4', '/F 68'] });
  const prepared = (objects) => mockSigned(withEmptyDate(objects), bank);
  const judge = (before, fill) => changesOf(mockSigned(updated(prepared(before), fill), spare));

  /** By the expected changes, and then by name: what the bank signed, and what the next signer did. */
  const STEPS = {
    [FILLED]: {
      'it had an empty value': [entries('/V()'), filled({ [DATE.field]: ['/V()', VALUE] })],
      'its look showed an empty string': [look(line('')), DATE_FILLED],
      'it had no look, and is given one': [NO_LOOK, filled(entries(`${VALUE}/AP<</N ${ref(DATE.look)}>>`))],
      'it is given only a value': [NO_LOOK, entries(VALUE)],
      'its value is its parent’s': [UNDER_PARENT, PARENT_FILLED],
      'it lies on a line to write on': [printed('Date: __________'), DATE_FILLED],
      'it lies on a drawn rule, in a tinted box': [
        drawn('.9 g 15 170 120 28 re B 20 180 m 120 180 l S'),
        DATE_FILLED,
      ],
      'a picture lies elsewhere': [drawn(picture('40 0 0 20 150 175')), DATE_FILLED],
      'its text is kerned': [{}, filled(look('BT /F 9 Tf [(1 J)-20<756e65>]TJ ET'))],
      'it touches the line below': [at('20 157 120 177'), DATE_FILLED],
      'its text is blue, and has parentheses': [{}, filled(look(`0 0 1 rg ${line('1 (f) \\( June', 2, 5)}`))],
    },
    content: {
      'it had a value': [entries('/V(2 May)'), filled({ [DATE.field]: ['2 May', '1 June'] })],
      'it had a default value': [entries('/DV(2 May)'), DATE_FILLED],
      'it had only a look': [look(line('2 May', 2, 5)), DATE_FILLED],
      'it had a background': [entries('/MK<</BG[1]>>'), DATE_FILLED],
      'it inherited a value': [
        { ...UNDER_PARENT, [NEW]: UNDER_PARENT[NEW].replace('/Kids', '/V(2 May)/Kids') },
        filled({ [DATE.field]: ['/F 4', `/F 4${VALUE}`] }),
      ],
      'a field of the same name had a value': [{ [amount]: ['(amount)', '(date)'] }, DATE_FILLED],
      'XFA may have had its value': [{ [form]: ['/DA', '/XFA[]/DA'] }, DATE_FILLED],
      'it is a check box': [{ [DATE.field]: ['/Tx', '/Btn'] }, DATE_FILLED],
      'it lies over a printed amount': [at('60 145 160 165'), DATE_FILLED],
      'it lies over an amount beside a line to write on': [printed('75.00 ______'), DATE_FILLED],
      'it lies over turned text': [
        { [content]: stream(`${CONTENT}0 1 -1 0 60 165 cm ${line('75.00', 0, 0)}`) },
        DATE_FILLED,
      ],
      'it lies over a scan': [drawn(picture('200 0 0 200 0 0')), DATE_FILLED],
      'it lies over a thin strip of a scan': [drawn(picture('200 0 0 2 0 184')), DATE_FILLED],
      'it lies over a digit that is an outline': [
        drawn('30 187 m 40 187 l 33 178 l 37 185 l f'),
        DATE_FILLED,
      ],
      'it lies over a digit that is one stroke': [drawn('30 180 1 7 re f'), DATE_FILLED],
      'it lies over an amount in a field': [at('20 50 120 70'), DATE_FILLED],
      'it is moved': [{}, filled({ [DATE.field]: [/\/Rect\[.*?\]/, `${VALUE}/Rect[60 145 160 165]`] })],
      'it is made larger': [{}, filled({ [DATE.field]: ['/Rect[20 175', `${VALUE}/Rect[20 145`] })],
      'it was hidden, and is shown': [
        { [DATE.field]: ['/F 4', '/F 6'] },
        filled({ [DATE.field]: ['/F 6', `/F 4${VALUE}`] }),
      ],
      'its look is opaque': [{}, filled(look(`0 0 100 20 re f ${line('1 June', 2, 5)}`))],
      'its look has a picture': [{}, filled(look(`/Picture Do ${line('1 June', 2, 5)}`))],
      'its letters are white': [{}, filled(look(`1 g ${line('1 June', 2, 5)}`))],
      'its letters have a white outline': [{}, filled(look(`1 G 99 w 1 Tr ${line('1 June', 2, 5)}`))],
      'its look leaves its box': [{}, filled(look(`Q Q ${line('9', 60, 150)}`))],
      'its look hides an operator behind a number': [{}, filled(look(`0 0 100 20 re 1f ${line('9')}`))],
      'its letters are pictures': [
        {},
        filled({ [DATE.look]: DATE_FILLED[DATE.look].replace(ref('font'), '<</Subtype/Type3>>') }),
      ],
      'its look leaves its box behind an array': [{}, filled(look(`[q q] 0 d Q Q ${line('9', 60, 150)}`))],
      'its letters are pictures inside a composite font': [
        {},
        filled({
          [DATE.look]: DATE_FILLED[DATE.look].replace(
            ref('font'),
            '<</Subtype/Type0/DescendantFonts[<</Subtype/Type3>>]>>',
          ),
        }),
      ],
      'it is given a background': [{}, filled(entries(`${VALUE}/MK<</BG[1]>>`))],
      'its style paints': [NO_LOOK, entries(`${VALUE}/DA(0 0 100 20 re f /F 9 Tf)`)],
      'it is given a look and no value': [{}, look(line('9', 2, 5))],
      'its parent is given a style': [
        UNDER_PARENT,
        { ...PARENT_FILLED, [NEW]: ['/Kids', `${VALUE}/DA(/F 9 Tf)/Kids`] },
      ],
      'another field shares its look': [{ [amount]: [ref(amountLook), ref(DATE.look)] }, DATE_FILLED],
      'an amount is changed with it': [{}, filled({ [amount]: ['75.00', '95.00'] })],
    },
  };
  for (const [expected, steps] of Object.entries(STEPS))
    for (const [name, [before, fill]] of Object.entries(steps))
      it(`that a later signer fills in is ${expected} if ${name}`, async () => {
        expect(await judge(before, fill)).to.equal(expected);
      });

  it('leaves both signatures intact, with a change of form values for the first', async () => {
    const all = await signaturesOf('dated-and-countersigned');
    expect(
      all.map(({ integrity, changes, changesAfter }) => `${integrity} ${changes} ${changesAfter}`),
    ).to.eql([`intact ${FILLED} forms-and-signatures`, 'intact  none']);
  });

  it('is judged by what a compressed look draws', async () => {
    const packed = async (data) =>
      filled({ [DATE.look]: stream(await deflate(data), '/BBox[0 0 100 20]/Filter/FlateDecode') });
    expect(await judge({}, await packed(line('1 June', 2, 5)))).to.equal(FILLED);
    expect(await judge({}, await packed('0 0 100 20 re f'))).to.equal('content');
  });

  it('is content unless a later signature covers what it now shows', async () => {
    const dated = updated(prepared(), DATE_FILLED);
    const signed = mockSigned(dated, spare);
    const files = {
      unsigned: dated,
      'only time-stamped': mockSigned(dated, spare, TIMESTAMP),
      'a signature that covers nothing': updated(dated, { [spare]: [/>>$/, '/V<</Contents<01>>>>>'] }),
      'filled afterwards': updated(mockSigned(prepared(), spare), DATE_FILLED),
      'changed afterwards': updated(signed, { [DATE.field]: ['1 June', '9 June'] }),
      'redrawn afterwards': updated(signed, look(line('9 June', 2, 5))),
    };
    for (const [name, pdf] of Object.entries(files)) expect(await changesOf(pdf), name).to.equal('content');
    const withStore = updated(signed, { [OBJECTS.catalog]: ['/Pages', '/DSS<<>>/Pages'] });
    expect(await changesOf(withStore)).to.equal(FILLED);
  });

  for (const [method, parameters, expected] of [
    ['DocMDP', '/P 1', 'content'],
    ['DocMDP', '/P 2', 'forms-and-signatures'],
    ['FieldMDP', '/Action/Include/Fields[(date)]', 'content'],
    ['FieldMDP', '/Action/Include/Fields[(note)]', 'forms-and-signatures'],
  ])
    it(`that is filled in under ${method} ${parameters} is ${expected}`, async () => {
      const entries = `/Reference[<</TransformMethod/${method}/TransformParams<<${parameters}>>>>]`;
      const dated = updated(mockSigned(withEmptyDate(), bank, { entries }), DATE_FILLED);
      const [{ changes, changesAfter }] = await signaturesOf(mockSigned(dated, spare));
      expect([String(changes), changesAfter]).to.eql([FILLED, expected]);
    });
});

describe('a widget that is added to its page', () => {
  const PICTURE = { [NEW]: appearance(`1 g 0 0 100 20 re f 0 g ${line('9,234.56', 2, 5)}`) };
  const withPicture = (field) => ({ ...PICTURE, [field]: ['/Rect', `/AP<</N ${ref(NEW)}>>/Rect`] });
  const add = (field) => ({ [page]: ['/Annots[', `/Annots[${ref(field)} `] });
  /** The bank signs while `field` is on no page, and then it is added. */
  const placed = (field, objects = {}, times = 1) => {
    const offPage = unsignedStatement({ page: [new RegExp(`(Annots.*?)\\b${ref(field)}`), '$1'] });
    const signed = mockSigned(updated(offPage, objects), bank);
    return Array.from({ length: times }).reduce((pdf) => updated(pdf, add(field)), signed);
  };

  const FILES = {
    signatures: {
      'it is signed in the same step': () => mockSigned(updated(placed(spare), withPicture(spare)), spare),
      'it is a visible timestamp': () =>
        mockSigned(updated(placed(spare), withPicture(spare)), spare, TIMESTAMP),
      'it is an empty signature field that draws nothing': () => placed(spare),
      'it is an earlier signature that draws nothing': () => placed(bank),
      'it is an earlier signature’s picture, and someone signs': () =>
        mockSigned(placed(bank, withPicture(bank)), spare),
    },
    'validation-data': { 'it is an invisible timestamp': () => mockSigned(placed(spare), spare, TIMESTAMP) },
    content: {
      'it is a text field': () => mockSigned(placed(amount), spare),
      'it is an empty signature field that draws something': () => placed(spare, withPicture(spare)),
      'it is an earlier signature’s picture, and nobody signs': () => placed(bank, withPicture(bank)),
      'it belongs to another page': () =>
        mockSigned(placed(spare, { [spare]: [`/P ${ref(page)}`, `/P ${ref(NEW)}`] }), spare),
      'it is added twice': () => mockSigned(placed(spare, {}, 2), spare),
      'it is also moved': () => mockSigned(updated(placed(spare), { [spare]: ['[20 10', '[20 145'] }), spare),
    },
  };
  for (const [expected, files] of Object.entries(FILES))
    for (const [name, make] of Object.entries(files))
      it(`is ${expected} if ${name}`, async () => {
        expect(await changesOf(make())).to.equal(expected);
      });
});
