// The panel that lists what a text may be.

import { HEX } from 'data-encoding';
import { CERTAIN } from '../../src/for-command.ts';
import { asPlainText, byId, countOf, element, visible } from './dom.js';
import { choosing } from './format-panel.js';
import { titleOf } from './formats.js';
import { readAsNumbers } from './integers.js';
import { LONGEST_GUESS } from './result.js';
import { change } from './store.js';

const LISTED = 24;
const PREVIEW = 48;

const isJwt = ({ name, label }) => name === 'BASE64URL_NOPAD' && label !== undefined;

/** What the text is, if a checksum or a frame leaves no doubt. */
export function nameOfCertain([first]) {
  if (first?.cost !== CERTAIN) return undefined;
  return isJwt(first) ? 'a JWT' : titleOf(first.name);
}

function drawCard(title, facts, preview, isChosen, choose) {
  const button = element(
    'button',
    'reading',
    element('b', '', title),
    element('span', 'facts', ...facts.filter(Boolean).map((fact) => element('span', '', fact))),
    element('span', 'preview', preview),
  );
  button.type = 'button';
  button.setAttribute('aria-current', isChosen);
  button.addEventListener('click', choose);
  return element('li', '', button);
}

function previewOf(bytes) {
  const plain = asPlainText(bytes, PREVIEW);
  if (plain === undefined) return HEX.encode(bytes.subarray(0, PREVIEW));
  return `“${plain.replace(/[^ ]+/g, visible)}”`;
}

function drawReading(reading, state, { readings, reading: piece, bytes: shown }) {
  const { name, label, bytes, areWords = false, time } = reading;
  const [title, detail] = isJwt(reading) ? [label] : [titleOf(name), label];
  const facts = [detail, countOf(bytes, areWords ? 'word' : 'byte'), time?.toISOString()];
  const isChosen = piece ? piece === reading : !!shown && name === state.format;
  const part = `${readings.filter((other) => other.name === name).indexOf(reading)}`;
  const choose = () => change({ ...choosing(name), part, words: areWords });
  return drawCard(title, facts, previewOf(bytes), isChosen, choose);
}

function drawNumber({ base, text, value, signed = false, isShown }) {
  const facts = [isShown ? 'the integer below' : 'as an integer'];
  return drawCard(base, facts, `${value}`, false, () => {
    change({ base, integer: text, signed });
    byId('integer').focus();
  });
}

function summarize({ source, data }, { readings, nearMiss, error }, count) {
  if (source !== 'text' || !data)
    return 'Paste any text into “Encoded text” to see what it may be.';
  if (data.length > LONGEST_GUESS) return 'This text is too long to guess at.';
  if (nearMiss) {
    const rest = count > 0 ? ' These formats read it as it is, but likely by chance.' : '';
    return `It ${nearMiss.message.split(':')[0]}.${rest}`;
  }
  if (count === 0) return 'No common format reads this text.';
  if (nameOfCertain(readings) === 'a JWT') {
    return 'It is a JWT. Choose a part to see it whole. Nothing here checks its signature.';
  }
  const lead = error ? 'The chosen format refuses it, but these read it' : 'These read it';
  const cut = readings.length > LISTED ? ` (${LISTED} of ${readings.length})` : '';
  return `${lead}, likeliest first${cut}. It is a guess.`;
}

export function drawReadings(state, result) {
  const { readings, nearMiss, text } = result;
  const mayBeNumber = state.source === 'text' && !nearMiss && !nameOfCertain(readings);
  const numbers = mayBeNumber ? readAsNumbers(text.trim(), state, result) : [];
  const cards = [
    ...numbers.filter(({ isShown }) => isShown).map(drawNumber),
    ...readings.slice(0, LISTED).map((reading) => drawReading(reading, state, result)),
    ...numbers.filter(({ isShown }) => !isShown).map(drawNumber),
  ];
  // The card that was just pressed keeps the focus, though it is drawn anew.
  const focused = [...byId('readings').children].indexOf(document.activeElement?.parentNode);
  byId('readings').replaceChildren(...cards);
  cards[focused]?.firstChild.focus();
  byId('readings-note').textContent = summarize(state, result, cards.length);
}
