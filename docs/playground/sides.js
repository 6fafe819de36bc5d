// The two sides. The one that was last edited is the source, and the other follows it.

import { drawBits } from './bits.js';
import { asPlainText, byId, copyOnClick, onFile, save } from './dom.js';
import { drawReadings } from './readings.js';
import { report, reportError } from './status.js';
import { readTypedHex, SPACED_HEX } from './typed-hex.js';

/** A longer text would make typing slow, so only its start is shown. */
const SHOWN = 20_000;

const [bytesBox, textBox, view] = ['bytes', 'text', 'view'].map(byId);
const [labelBox, wordsBox, versionBox] = ['label', 'words', 'version'].map(byId);
let format;
let source = 'bytes';
/** Each is `undefined` while an error keeps it from being known. */
let bytes;
let text;
/** Which block of a PEM text is shown. */
let block = 0;
/** What the user asked for; the view falls back to hex for bytes that are not text. */
let chosenView = 'utf8';

/** The type of the file that the bytes came from, if they did. */
let mediaType;

const choices = () => ({
  label: labelBox.value,
  areWords: wordsBox.checked,
  version: versionBox.valueAsNumber,
  block,
});

const suggestedLabel = () => (format?.takesMediaType && mediaType) || (format?.sampleLabel ?? '');

/** A label that the user typed stays, unless a new file comes with its own. */
function setMediaType(type) {
  const isOurs = labelBox.value === suggestedLabel();
  mediaType = type;
  if (format?.takesMediaType && (isOurs || type)) labelBox.value = suggestedLabel();
}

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

const showText = () =>
  show(textBox, text, countOf(text, 'characters'), format?.describe?.(text?.trim()));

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

/** The line break that ends a file or a pasted line is no part of its text. */
function decodeText() {
  const decode = (part) => outcomeOf(() => format?.decode(part, choices()));
  const asGiven = decode(text);
  const line = text.replace(/\r?\n$/, '');
  if (!asGiven.error || line === text) return asGiven;
  const { value, error } = decode(line);
  return error ? { error } : { value: { ...value, note: 'read without the last line break' } };
}

function followText() {
  const { value, error } = decodeText();
  bytes = value?.bytes;
  if (value?.label !== undefined) labelBox.value = value.label;
  if (value?.version !== undefined) versionBox.value = value.version;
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
  const isOtherKind = value?.sampleLabel !== format?.sampleLabel;
  format = value;
  if (isOtherKind) labelBox.value = suggestedLabel();
  byId('version-row').hidden = !format?.hasVersion;
  byId('label-row').hidden = !format?.sampleLabel;
  byId('words-row').hidden = !format?.hasWords;
  follow();
}

bytesBox.addEventListener('input', () => {
  const typed = bytesBox.value;
  const { value, error } =
    view.value === 'hex' ? readTypedHex(typed) : { value: new TextEncoder().encode(typed) };
  [source, bytes] = ['bytes', value];
  setMediaType(undefined);
  if (error) reportError(bytesBox, error, typed);
  else report(bytesBox, countOf(bytes, 'bytes'));
  follow();
});
textBox.addEventListener('input', () => setText(textBox.value));
// Without bytes there is nothing to put under a new label, and the user's text stays.
for (const box of [labelBox, versionBox])
  box.addEventListener('input', () => bytes && setBytes(bytes));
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
loadInto(bytesBox, async (file) => {
  const contents = new Uint8Array(await file.arrayBuffer());
  setMediaType(file.type || 'application/octet-stream');
  setBytes(contents);
});
loadInto(textBox, async (file) => setText(await file.text()));
