// The two sides. The one that was last edited is the source, and the other follows it.

import { HEX } from '../../dist/browser.js';
import { drawBits } from './bits.js';
import { byId, copyOnClick, element, onFile, save, visible } from './dom.js';

/** A longer text would make typing slow, so only its start is shown. */
const SHOWN = 20_000;
const CONTEXT = 24;
const SPACED_HEX = HEX.specification().ignore('\t\n\r:').wrap(2, ' ').encoding();

const [bytesBox, textBox, view] = ['bytes', 'text', 'view'].map(byId);
let encoding;
let source = 'bytes';
/** Each is `undefined` while an error keeps it from being known. */
let bytes;
let text;
/** What the user asked for; the view falls back to hex for bytes that are not text. */
let chosenView = 'utf8';

function show(box, value, unit, count = value?.length) {
  // Editing only the start would silently drop the rest.
  box.readOnly = value?.length > SHOWN;
  if (box !== document.activeElement || box.id !== source || box.readOnly) {
    box.value = value?.slice(0, SHOWN) ?? '';
  }
  report(
    box,
    value === undefined
      ? ''
      : `${count.toLocaleString('en')} ${unit}${box.readOnly ? '; only the start is shown' : ''}`,
  );
}

function report(box, ...contents) {
  box.setAttribute('aria-invalid', contents.length > 1);
  byId(`${box.id}-status`).replaceChildren(...contents);
}

function markError(box, whole, { message, position }) {
  const start = Math.max(0, position - CONTEXT);
  const excerpt = element(
    'pre',
    '',
    (start ? '…' : '') + visible(whole.slice(start, position)),
    element('mark', '', visible(whole.charAt(position) || ' ')),
    visible(whole.slice(position + 1, position + CONTEXT)),
  );
  report(box, excerpt, element('p', 'error', message));
}

/** The bytes as a text that a text box gives back unchanged, if there is one. */
function asUtf8() {
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    const start = decoder.decode(bytes.subarray(0, SHOWN * 4), {
      stream: bytes.length > SHOWN * 4,
    });
    return /[\0-\b\v-\x1f]/.test(start) ? undefined : start;
  } catch {
    return undefined;
  }
}

function showBytes() {
  const utf8 = bytes && chosenView === 'utf8' ? asUtf8() : undefined;
  if (bytes) view.value = utf8 === undefined ? 'hex' : 'utf8';
  show(
    bytesBox,
    utf8 ?? (bytes && SPACED_HEX.encode(bytes.subarray(0, SHOWN)).trimEnd()),
    'bytes',
    bytes?.length,
  );
}

function follow() {
  if (source === 'bytes') {
    text = bytes && encoding?.encode(bytes);
    show(textBox, text, 'characters');
  } else {
    const { value, error } = encoding?.tryDecode(text) ?? {};
    bytes = value;
    showBytes();
    show(textBox, text, 'characters');
    if (error) markError(textBox, text, error);
  }
  byId('bytes-save').disabled = !bytes;
  byId('text-save').disabled = byId('text-copy').disabled = text === undefined;
  drawBits(encoding, bytes);
}

export function setBytes(value) {
  [source, bytes] = ['bytes', value];
  showBytes();
  follow();
}

function setText(value) {
  [source, text] = ['text', value];
  follow();
}

export function setEncoding(value) {
  encoding = value;
  follow();
}

bytesBox.addEventListener('input', () => {
  const typed = bytesBox.value;
  const { value, error } =
    view.value === 'hex' ? SPACED_HEX.tryDecode(typed) : { value: new TextEncoder().encode(typed) };
  [source, bytes] = ['bytes', value];
  if (error) markError(bytesBox, typed, error);
  else report(bytesBox, `${bytes.length.toLocaleString('en')} bytes`);
  follow();
});
textBox.addEventListener('input', () => setText(textBox.value));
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
      report(box, '', element('p', 'error', `${file.name}: ${error.message}`));
    }
  });
}
loadInto(bytesBox, async (file) => setBytes(new Uint8Array(await file.arrayBuffer())));
loadInto(textBox, async (file) => setText(await file.text()));
