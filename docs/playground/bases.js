// The panel that shows an integer in every base. Each row can be typed in.

import { byId, element, setValue } from './dom.js';
import { BASE_NAMES, integerOf } from './integers.js';
import { resultOf } from './result.js';
import { change, isPaste, state } from './store.js';

const [integerBox, signedBox, errorNote] = ['integer', 'signed', 'integer-error'].map(byId);

const shownInteger = () => integerOf(state, resultOf(state));

function createRow(name) {
  const box = Object.assign(element('textarea', ''), { rows: 1 });
  box.setAttribute('aria-label', name);
  box.addEventListener('input', (event) =>
    change({ base: name, integer: box.value, signed: shownInteger().signed }, event),
  );
  const length = element('td', '');
  const row = element('tr', '', element('th', '', name), element('td', '', box), length);
  byId('bases').append(row);
  return { name, row, box, length };
}

const ROWS = BASE_NAMES.map(createRow);

export function drawBases(state, result) {
  const { value, error, signed, rows } = integerOf(state, result);
  let source = integerBox;
  for (const { name, row, box, length } of ROWS) {
    const written = rows.find((other) => other.name === name);
    if (written && name === state.base) source = box;
    const text = source === box ? state.integer : (written?.value ?? '');
    row.hidden = !written;
    setValue(box, text);
    box.placeholder = written?.error?.message ?? '';
    length.textContent = text.length || '';
  }
  setValue(integerBox, state.base ? `${value ?? ''}` : state.integer);
  for (const box of [integerBox, ...ROWS.map((row) => row.box)]) {
    box.setAttribute('aria-invalid', !!error && box === source);
  }
  if (source.nextSibling !== errorNote) source.after(errorNote);
  errorNote.textContent = error?.message ?? '';
  byId('integer-note').textContent =
    state.base && value !== undefined ? `Read as ${state.base}.` : '';
  setValue(signedBox, signed);
  signedBox.disabled = value < 0n && !state.signed;
}

integerBox.addEventListener('input', (event) => {
  // One of the panel's own texts is read in the base that wrote it.
  const integer = integerBox.value;
  const { rows, signed } = shownInteger();
  const row = isPaste(event) && rows.find(({ value }) => value === integer.trim());
  change(row ? { base: row.name, integer, signed } : { base: '', integer }, event);
});
signedBox.addEventListener('change', () => change({ signed: signedBox.checked }));
