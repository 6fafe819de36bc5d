// The two sides. The one that was last edited is the source, and the other follows it.

import { asPlainText, byId, copyOnClick, countOf, onFile, save, setValue } from './dom.js';
import { keepingChoices } from './format-panel.js';
import { OWN, titleOf } from './formats.js';
import { nameOfCertain } from './readings.js';
import { resultOf } from './result.js';
import { LONGEST_DATA } from './state.js';
import { drawStatus } from './status.js';
import { change, state } from './store.js';
import { SPACED_HEX } from './typed-hex.js';

const [bytesBox, textBox, view] = ['bytes', 'text', 'view'].map(byId);

/** Returns a note if only the start fits. To edit that would silently drop the rest. */
function fill(box, value = '') {
  box.readOnly = value.length > LONGEST_DATA;
  setValue(box, value.slice(0, LONGEST_DATA));
  return box.readOnly && 'only the start is shown';
}

function drawBytes({ source, data, view: chosenView }, { bytes, note, hexError }) {
  const wantsText = chosenView === 'utf8' && source !== 'hex';
  const plain = wantsText ? bytes && asPlainText(bytes, LONGEST_DATA * 4) : undefined;
  const isText = wantsText && (!bytes || plain !== undefined);
  view.value = isText ? 'utf8' : 'hex';
  const asHex = () => bytes && SPACED_HEX.encode(bytes.subarray(0, LONGEST_DATA));
  const cut = fill(bytesBox, source === 'hex' ? data : (plain ?? asHex()));
  const notes = bytes
    ? [countOf(bytes, 'byte'), note, wantsText && !isText && 'not text', cut]
    : [];
  drawStatus(bytesBox, notes, hexError, data);
  byId('bytes-save').disabled = !bytes;
}

const nameOfChosen = ({ format }) => (format === OWN ? 'your alphabet' : titleOf(format));

/** The chosen format's error would mark the wrong place in a text that is meant for another. */
function problemOf(state, { error, nearMiss, readings }) {
  // With no place to mark, a near miss is too weak to fault a text that the format reads.
  if (nearMiss && (error || nearMiss.suspects.length > 0))
    return { ...nearMiss, message: `This ${nearMiss.message}` };
  const certain = error && nameOfCertain(readings);
  const chosen = nameOfChosen(state);
  if (!certain || certain === chosen) return error;
  return { message: `This is ${certain}, which ${chosen} does not read. Choose a reading below.` };
}

function drawText(state, result) {
  const { text, time, error } = result;
  const cut = fill(textBox, text);
  const size = text !== undefined && !error && countOf(text, 'character');
  const problem = problemOf(state, result);
  const whose = error && problem === error && `The chosen format is ${nameOfChosen(state)}`;
  drawStatus(textBox, [size, whose, time && `made at ${time.toISOString()}`, cut], problem, text);
  byId('text-save').disabled = byId('text-copy').disabled = text === undefined;
}

export function drawSides(state, result) {
  drawBytes(state, result);
  drawText(state, result);
}

const givingBytes = (source, data) => ({
  ...keepingChoices(),
  source,
  data,
  mediaType: '',
  part: '',
});

bytesBox.addEventListener('input', (event) => {
  const typed = bytesBox.value;
  const isHex = view.value === 'hex';
  change(
    isHex ? givingBytes('hex', typed) : givingBytes('bytes', new TextEncoder().encode(typed)),
    event,
  );
});
textBox.addEventListener('input', (event) =>
  change({ source: 'text', data: textBox.value }, event),
);
view.addEventListener('change', () => {
  const { bytes } = resultOf(state);
  change({ view: view.value, ...(state.source === 'hex' && bytes && givingBytes('bytes', bytes)) });
});
byId('clear').addEventListener('click', () => change(givingBytes('bytes', new Uint8Array(0))));
byId('example').addEventListener('click', () => change(givingBytes('example', undefined)));
byId('bytes-save').addEventListener('click', () => save(resultOf(state).bytes, 'decoded.bin'));
byId('text-save').addEventListener('click', () => save(resultOf(state).text, 'encoded.txt'));
copyOnClick(byId('text-copy'), () => resultOf(state).text);

function loadInto(side, read) {
  onFile(side, (file) =>
    read(file).then(change, (error) => change({ notice: `${file.name}: ${error.message}` })),
  );
}
loadInto('bytes', async (file) => ({
  ...givingBytes('bytes', new Uint8Array(await file.arrayBuffer())),
  mediaType: file.type || 'application/octet-stream',
  // A file's own type takes the place of one that was typed.
  ...(resultOf(state).format?.takesMediaType && { label: null }),
}));
loadInto('text', async (file) => ({ source: 'text', data: await file.text(), part: '' }));
