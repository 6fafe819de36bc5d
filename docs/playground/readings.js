// What a text probably is.

import { detect, HEX } from 'data-encoding';
import { asPlainText, byId, element, visible } from './dom.js';
import { FORMATS } from './formats.js';

/** Past this, guessing at each keystroke would be felt. */
const LONGEST_TEXT = 1_000_000;
const LISTED = 24;
const PREVIEW = 48;

let drawnText;
let readings = [];

/** A pasted text often has blanks around it, or has been cut into lines. */
function findReadings(given) {
  const joined = given
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .join('');
  const whole = detect(given).map((reading) => ({ ...reading, text: given }));
  if (joined === given || ['PEM', 'DATA_URL'].includes(whole[0]?.name)) return whole;
  // Spaced hex is judged by its own lines, as joining them would hide a dump's offsets.
  const cleaned = detect(joined)
    .filter(({ name }) => name !== 'HEX' || !joined.includes(' '))
    .map((reading) => ({ ...reading, text: joined }));
  const isNew = ({ name }) => !cleaned.some((other) => other.name === name);
  return [...cleaned, ...whole.filter(isNew)];
}

/** The text and the choices with which the reading's format gives its bytes. */
function explain({ name, text, bytes }, block) {
  const format = FORMATS.get(name);
  for (const areWords of [false, true]) {
    try {
      return { text, block, areWords, label: format.decode(text, { block, areWords }).label };
    } catch {
      // The next way may read it.
    }
  }
  // It is a part of a JWT, or hex with spaces.
  return { text: format.encode(bytes), block, areWords: false };
}

function drawReading(reading, index, choose) {
  const { name, bytes } = reading;
  const { text, ...choices } = explain(reading, name === 'PEM' ? index : 0);
  const isCleaned = /\s/.test(drawnText.replace(/\r?\n$/, '')) && !/\s/.test(text);
  const start = bytes.subarray(0, PREVIEW);
  const plain = asPlainText(bytes, PREVIEW);
  const size = `${bytes.length.toLocaleString('en')} ${choices.areWords ? 'words' : 'bytes'}`;
  const time = FORMATS.get(name).describe?.(text);
  const facts = [choices.label, size, time, isCleaned && 'without its white space'];
  const button = element(
    'button',
    'reading',
    element('b', '', name),
    element('span', 'facts', facts.filter(Boolean).join(', ')),
    element(
      'span',
      'preview',
      plain === undefined ? HEX.encode(start) : `“${plain.replace(/[^ ]+/g, visible)}”`,
    ),
  );
  button.type = 'button';
  button.addEventListener('click', () => choose(name, text, choices));
  return element('li', '', button);
}

function summarize(text, count, hasFailed) {
  if (!text) return 'Paste any text into “Encoded text” to see what it may be.';
  if (text.length > LONGEST_TEXT) return 'This text is too long to guess at.';
  if (count === 0) return 'No common format reads this text.';
  const lead = hasFailed ? 'The chosen format refuses it, but these read it' : 'These read it';
  return `${lead}, likeliest first${count > LISTED ? ` (${LISTED} of ${count})` : ''}. It is a guess.`;
}

/** `choose` takes a format's name, the text as that format reads it, and the choices it needs. */
export function drawReadings(text, hasFailed, choose) {
  // The same buttons stay for the same text, so that the one just pressed keeps the focus.
  if (text !== drawnText) {
    drawnText = text;
    readings = text && text.length <= LONGEST_TEXT ? findReadings(text) : [];
    const items = readings.slice(0, LISTED).map((reading, i) => drawReading(reading, i, choose));
    byId('readings').replaceChildren(...items);
  }
  byId('readings-note').textContent = summarize(text, readings.length, hasFailed);
}
