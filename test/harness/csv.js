/**
 * Reads CSV as spreadsheets do, and shares no code with the writer. A quote opens only at the start of a field, and
 * what follows the closing quote is kept. Any character of `separators` ends a field.
 */
export function parseCsv(text, separators) {
  const rows = [];
  let [row, field, state] = [[], '', 'start'];
  for (const character of text.replace(/^\ufeff/, '')) {
    const before = state;
    if (state === 'quoted') {
      if (character === '"') state = 'closed';
      else field += character;
    } else if (character === '"' && (state === 'start' || state === 'closed' || state === 'after CR')) {
      if (state === 'closed') field += '"';
      state = 'quoted';
    } else if (character === '\r' || character === '\n') {
      state = character === '\r' ? 'after CR' : 'start';
      if (character === '\n' && before === 'after CR') continue;
      rows.push(before === 'start' && row.length === 0 ? [] : [...row, field]);
      [row, field] = [[], ''];
    } else if (separators.includes(character)) {
      row.push(field);
      [field, state] = ['', 'start'];
    } else {
      field += character;
      state = 'plain';
    }
  }
  return row.length > 0 || field ? [...rows, [...row, field]] : rows;
}
