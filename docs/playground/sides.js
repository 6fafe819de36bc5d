// The two sides. The one that was last edited is the source, and the other follows it.

import { HEX } from 'data-encoding';
import { drawBits } from './bits.js';
import { asPlainText, byId, copyOnClick, onFile, save } from './dom.js';
import { drawReadings } from './readings.js';
import { report, reportError } from './status.js';

/** A longer text would make typing slow, so only its start is shown. */
const SHOWN = 20_000;
const SPACED_HEX = HEX.specification().ignore('\t\n\r:').wrap(2, ' ', { between: true }).encoding();

const [bytesBox, textBox, view, labelBox, wordsBox] = [
  'bytes',
  'text',
  'view',
  'label',
  'words',
].map(byId);
let format;
let source = 'bytes';
/** Each is `undefined` while an error keeps it from being known. */
let bytes;
let text;
/** Which block of a PEM text is shown. */
let block = 0;
/** What the user asked for; the view falls back to hex for bytes that are not text. */
let chosenView = 'utf8';

const choices = () => ({ label: labelBox.value, areWords: wordsBox.checked, block });

function show(box, value, size, note) {
  // Editing only the start would silently drop the rest.
  box.readOnly = value?.length > SHOWN;
  if (box !== document.activeElement || box.id !== source || box.readOnly) {
    box.value = value?.slice(0, SHOWN) ?? '';
  }
  const notes = [size, note, box.readOnly && 'only the start is shown'];
  report(box, value === undefined ? '' : notes.filter(Boolean).join('; '));
}

const countOf = (list, unit) => `${list?.length.toLocaleString('en')} ${unit}`;

const showText = () => show(textBox, text, countOf(text, 'characters'));

function showBytes(note) {
  const plain = bytes && chosenView === 'utf8' ? asPlainText(bytes, SHOWN * 4) : undefined;
  if (bytes) view.value = plain === undefined ? 'hex' : 'utf8';
  const shown = plain ?? (bytes && SPACED_HEX.encode(bytes.subarray(0, SHOWN)));
  show(bytesBox, shown, countOf(bytes, 'bytes'), note);
}

function outcomeOf(work) {
  try {
    return { value: work() };
  } catch (error) {
    return { error };
  }
}

function followBytes() {
  const { value, error } = outcomeOf(() => bytes && format?.encode(bytes, choices()));
  text = value;
  return error;
}

function followText() {
  const { value, error } = outcomeOf(() => format?.decode(text, choices()));
  bytes = value?.bytes;
  if (value?.label !== undefined) labelBox.value = value.label;
  showBytes(value?.note);
  return error;
}

/** main.js owns the choice of format, and hears of a reading as it hears of the user's own choice. */
function takeReading(name, cleanedText, reading) {
  [source, text, block] = ['text', cleanedText, reading.block];
  wordsBox.checked = reading.areWords;
  textBox.blur();
  byId('preset').value = name;
  byId('preset').dispatchEvent(new Event('change'));
}

function follow() {
  const error = source === 'bytes' ? followBytes() : followText();
  showText();
  if (error) reportError(textBox, error, text);
  byId('bytes-save').disabled = !bytes;
  byId('text-save').disabled = byId('text-copy').disabled = text === undefined;
  drawBits(format?.encoding, bytes);
  drawReadings(source === 'text' ? text : '', !!error, takeReading);
}

export function setBytes(value) {
  [source, bytes] = ['bytes', value];
  showBytes();
  follow();
}

function setText(value) {
  [source, text, block] = ['text', value, 0];
  follow();
}

export function setFormat(value) {
  if (value?.sampleLabel !== format?.sampleLabel) labelBox.value = value?.sampleLabel ?? '';
  format = value;
  byId('label-row').hidden = !format?.sampleLabel;
  byId('words-row').hidden = !format?.hasWords;
  follow();
}

bytesBox.addEventListener('input', () => {
  const typed = bytesBox.value;
  const { value, error } =
    view.value === 'hex' ? SPACED_HEX.tryDecode(typed) : { value: new TextEncoder().encode(typed) };
  [source, bytes] = ['bytes', value];
  if (error) reportError(bytesBox, error, typed);
  else report(bytesBox, countOf(bytes, 'bytes'));
  follow();
});
textBox.addEventListener('input', () => setText(textBox.value));
// Without bytes there is nothing to put under a new label, and the user's text stays.
labelBox.addEventListener('input', () => bytes && setBytes(bytes));
wordsBox.addEventListener('change', follow);
view.addEventListener('change', () => {
  chosenView = view.value;
  showBytes();
  if (view.value !== chosenView) report(bytesBox, 'These bytes are not plain UTF-8 text.');
});
byId('clear').addEventListener('click', () => setBytes(new Uint8Array(0)));
byId('bytes-save').addEventListener('click', () => save(bytes, 'decoded.bin'));
byId('text-save').addEventListener('click', () => save(text, 'encoded.txt'));
copyOnClick(byId('text-copy'), () => text);

function loadInto(box, load) {
  onFile(box.id, async (file) => {
    try {
      box.blur();
      await load(file);
    } catch (error) {
      setBytes(new Uint8Array(0));
      reportError(box, { message: `${file.name}: ${error.message}` });
    }
  });
}
loadInto(bytesBox, async (file) => setBytes(new Uint8Array(await file.arrayBuffer())));
loadInto(textBox, async (file) => setText(await file.text()));
