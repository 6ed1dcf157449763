// Fills in every field of one form, and has qpdf, Poppler and MuPDF read the copy.
import assert from 'node:assert/strict';
import { withFiles } from '../../../scripts/scratch-folder.js';
import { pdfsigVerdicts } from '../other-programs.js';
import { PIXELS_PER_POINT, READERS, readWithQpdf, run } from './other-readers.js';

/** In points. A viewer may draw a border just outside its widget. */
const SLACK = 2;

/** `inPage` is from `openPage`. Resolves to the form's fields, the number that were filled in, and pdfsig's verdicts on the copy. */
export async function checkForm(inPage, pdf, password = '') {
  const open = (bytes) =>
    inPage('/forms/in-page.js', 'open')({ base64: Buffer.from(bytes).toString('base64'), password });
  const { fields, signatures } = await open(pdf);
  const before = withFiles([pdf], (path) => readWithQpdf(path, password));
  const filled = fields
    .filter(({ readOnly }) => !readOnly)
    .map((field, index) => ({ ...field, value: newValue(field, index, before.widgets) }));
  const values = Object.fromEntries(filled.map(({ name, value }) => [name, value]));
  const copy = Buffer.from(await inPage('/forms/in-page.js', 'fillIn')(values), 'base64');
  const reopened = await open(copy);

  assert.ok(copy.subarray(0, pdf.length).equals(pdf), 'the copy starts with the original');
  assert.deepEqual(
    reopened.fields.map(({ name, value }) => [name, value]),
    fields.map(({ name, value }) => [name, values[name] ?? value]),
    'the copy opens with the values',
  );
  let verdicts;
  withFiles([pdf, copy], (original, path) => {
    verdicts = checkStructure(original, path, password);
    const after = readWithQpdf(path, password);
    checkValues(filled, before, after);
    for (const [name, reader] of Object.entries(READERS))
      for (let page = 1; page <= after.pageCount; page++) {
        const pictures = [original, path].map((each) => reader.draw(each, password, page));
        checkPage(name, { page, pictures, text: reader.text(path, password, page) }, filled, before, after);
      }
  });
  checkOwnVerdicts(signatures, reopened.signatures);
  return { fields, filledCount: filled.length, verdicts };
}

/** A value that differs from the old one, if the field allows that. Every second text has letters that a form's own font lacks. */
function newValue({ name, type, value, options, maxLength }, index, widgets) {
  const other = options.findLast((option) => ![value].flat().includes(option));
  if (type === 'checkbox' && options.length < 2) return !value;
  if (Array.isArray(value)) return [other ?? []].flat();
  if (type !== 'text') return other ?? value;
  const lengths = widgets
    .filter((widget) => widget.name === name)
    .map(({ box }) => Math.max(box.right - box.left, box.bottom - box.top));
  const text = index % 2 ? `${index} (No.)` : `Łódź ₹${index}`;
  return text.slice(0, Math.min(maxLength ?? Infinity, Math.ceil(Math.min(...lengths) / 6))).trim();
}

function checkStructure(original, copy, password) {
  const describe = (path) => {
    const qpdf = (option) => run('qpdf', option, `--password=${password}`, path);
    const { status, stderr } = qpdf('--check');
    return {
      // 3 is for warnings, and 2 for errors.
      problems: [[0, 3, 2].indexOf(status), String(stderr).split('\n').length],
      encryption: String(qpdf('--show-encryption').stdout),
      signatures: pdfsigVerdicts(path, password),
    };
  };
  const [old, now] = [describe(original), describe(copy)];
  assert.ok(
    now.problems.every((count, index) => count <= old.problems[index]),
    'qpdf --check finds more problems',
  );
  assert.equal(now.encryption, old.encryption, 'the passwords and permissions are the same');
  assert.deepEqual(now.signatures, old.signatures, 'pdfsig judges each signature as before');
  return now.signatures;
}

function checkOwnVerdicts(old, now) {
  const graver = (changes) =>
    ['annotations', 'content'].includes(changes) ? changes : 'forms-and-signatures';
  assert.deepEqual(
    now.map(({ integrity, changesAfter }) => [integrity, graver(changesAfter)]),
    old.map(({ integrity, changesAfter }) => [integrity, graver(changesAfter)]),
    'our own check finds a change that is not the filling of a form',
  );
}

function checkValues(filled, before, after) {
  if (filled.length === 0) return;
  assert.ok(!after.form['/XFA'], 'the XFA data is still there');
  assert.ok(!after.form['/NeedAppearances'] || before.form['/NeedAppearances'], 'an appearance is missing');
  for (const { name, type, value } of filled) {
    const widgets = after.widgets.filter((widget) => widget.name === name);
    assert.ok(widgets.length > 0, `qpdf has no field ${name}`);
    for (const [index, widget] of widgets.entries()) {
      const what = `qpdf reads ${JSON.stringify([widget.value, widget.state])} in ${name}, for ${JSON.stringify(value)}`;
      if (type !== 'checkbox' && type !== 'radio') {
        assert.deepEqual([widget.value].flat().filter(Boolean), [value].flat().filter(Boolean), what);
        continue;
      }
      const isOn = value === true || value === (widget.exports?.[index] ?? widget.onState);
      assert.equal(widget.state, isOn ? widget.onState : 'Off', what);
      if (isOn || !value) assert.equal(widget.value, widget.state, what);
    }
  }
}

function checkPage(reader, { page, pictures, text }, filled, before, after) {
  const isIn = ({ left, top, right, bottom }, { x, y }, slack = 0) =>
    x > left - slack && x < right + slack && y > top - slack && y < bottom + slack;
  const widgets = after.widgets
    .map((widget, index) => ({
      ...widget,
      old: before.widgets[index],
      field: filled.find(({ name }) => name === widget.name),
    }))
    .filter((widget) => widget.page === page && !widget.isHidden);
  const changed = changedPoints(...pictures);
  // A viewer that drew every field by itself now shows our appearances.
  const mayChange = widgets.filter(({ field }) => field ?? before.form['/NeedAppearances']);
  const stray = changed.find((point) => !mayChange.some(({ box }) => isIn(box, point, SLACK)));
  assert.ok(
    !stray,
    `${reader} draws a change outside the fields, at ${JSON.stringify(stray)} on page ${page}`,
  );

  for (const { name, box, field, old, value, state } of widgets.filter(({ field }) => field)) {
    const isButton = field.type === 'checkbox' || field.type === 'radio';
    // With that flag, Poppler draws the original's buttons by itself, and may leave a mark out.
    const wasUnmarked = state === 'Off' && before.form['/NeedAppearances'];
    if (isButton ? state !== old.state && !wasUnmarked : String(value ?? '') !== String(old.value ?? ''))
      assert.ok(
        changed.some((point) => isIn(box, point)),
        `${reader} draws no change in ${name}`,
      );
    if (isButton) continue;
    const wanted = [field.value]
      .flat()
      .map((each) => field.optionLabels[field.options.indexOf(each)] ?? each);
    const found = text
      .filter((piece) => isIn(box, piece))
      .map((piece) => piece.text)
      .join('');
    // The order of turned text depends on the reader, and the page's own words may run into a field.
    const left = [...found];
    for (const letter of wanted.join('').replace(/\s/g, '')) {
      assert.ok(left.includes(letter), `${reader} finds "${found}" in ${name}, and not "${wanted}"`);
      left.splice(left.indexOf(letter), 1);
    }
  }
}

function changedPoints({ data: old, width }, { data: now }) {
  const points = [];
  for (let at = 0; at < old.length; at++)
    if (Math.abs(old[at] - now[at]) > 24)
      points.push({ x: (at % width) / PIXELS_PER_POINT, y: Math.floor(at / width) / PIXELS_PER_POINT });
  return points;
}
