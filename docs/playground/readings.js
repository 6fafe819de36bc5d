// What a text probably is.

import { detect, HEX } from 'data-encoding';
import { asPlainText, byId, element, visible } from './dom.js';
import { FORMATS } from './formats.js';

/** Past this, guessing at each keystroke would be felt. */
const LONGEST_TEXT = 1_000_000;
const LISTED = 24;
const PREVIEW = 48;

/** A pasted text often has blanks around it, or has been cut into lines. */
function findReadings(given) {
  const joined = given
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .join('');
  const whole = detect(given).map((reading) => ({ ...reading, text: given }));
  if (joined === given || ['PEM', 'DATA_URL'].includes(whole[0]?.name)) return whole;
  const cleaned = detect(joined).map((reading) => ({ ...reading, text: joined }));
  const isNew = ({ name }) => !cleaned.some((other) => other.name === name);
  return [...cleaned, ...whole.filter(isNew)];
}

/** The choices under which the reading's format gives its bytes, and the label that it then finds. */
function explain({ name, text }, block) {
  const format = FORMATS.get(name);
  try {
    return { block, areWords: false, label: format.decode(text, { block }).label };
  } catch {
    return { block, areWords: true, label: format.decode(text, { areWords: true }).label };
  }
}

function drawReading(reading, index, choose) {
  const { name, bytes, text } = reading;
  const choices = explain(reading, name === 'PEM' ? index : 0);
  const start = bytes.subarray(0, PREVIEW);
  const plain = asPlainText(bytes, PREVIEW);
  const size = `${bytes.length.toLocaleString('en')} ${choices.areWords ? 'words' : 'bytes'}`;
  const button = element(
    'button',
    'reading',
    element('b', '', name),
    element('span', 'facts', choices.label ? `${choices.label}, ${size}` : size),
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

let drawnText;
let readings = [];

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
