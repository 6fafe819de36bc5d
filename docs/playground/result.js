// All that follows from the state: the format, both sides, and what the text may be. Nothing here
// touches the page.

import { findNearMiss, rankPasted } from '../../src/for-command.ts';
import { codecFormat, FORMATS, OWN } from './formats.js';
import { compileRules, NO_RULES, rulesOf } from './rules.js';
import { readTypedHex } from './typed-hex.js';

/** Past this, guessing would be felt. */
export const LONGEST_GUESS = 1_000_000;

export function outcomeOf(work) {
  try {
    return { value: work() };
  } catch (error) {
    return { error };
  }
}

/** Gives the last result again for the same arguments, so that a large file is not redone. */
function remembering(work) {
  let last, result;
  return (...given) => {
    if (!last?.every((one, i) => Object.is(one, given[i])))
      [result, last] = [work(...given), given];
    return result;
  };
}

/** `fields` and `rules` are there only for a format that the form of rules can show. */
const findFormat = remembering((name, ownFields) => {
  const preset = FORMATS.get(name);
  if (preset && !preset.encoding) return { format: preset };
  const fields = preset ? rulesOf(preset.encoding) : JSON.parse(ownFields);
  const rules = compileRules(fields);
  return { format: preset ?? (rules.codec && codecFormat(rules.codec)), fields, rules };
});

const guess = remembering((text) =>
  text && text.length <= LONGEST_GUESS
    ? { readings: rankPasted(text), nearMiss: findNearMiss(text) }
    : { readings: [] },
);

const fromBytes = remembering((format, source, data, label, version, words) => {
  const choices = { label, version, words };
  // While the rules are broken there is no format, and the usual example stays.
  const example = (format ?? FORMATS.get('BASE64')).example(choices);
  const typed = source === 'hex' ? readTypedHex(data) : undefined;
  const bytes = source === 'example' ? example : typed ? typed.value : data;
  const { value: text, error } = outcomeOf(() => bytes && format?.encode(bytes, choices));
  const time = text && format.group === 'IDs' ? format.decode(text).time : undefined;
  return { bytes, text, time, error, hexError: typed?.error };
});

/** The line break that ends a file or a pasted line is no part of its text. */
const fromText = remembering((format, text, words) => {
  const decode = (part) => outcomeOf(() => format?.decode(part, { words }));
  const asGiven = decode(text);
  const line = text.replace(/\r?\n$/, '');
  if (!asGiven.error || line === text) return { ...asGiven.value, error: asGiven.error };
  const { value, error } = decode(line);
  return { ...value, error, note: 'read without the last line break' };
});

/** A reading may be one piece of the text, or need its white space taken out. The text stays. */
function fromReading({ format: name, part, words, data: text }, format, readings) {
  const own = readings.filter(
    (reading) => reading.name === name && (reading.areWords ?? words) === words,
  );
  const index = Math.min(Number(part), own.length - 1);
  const reading = own[index];
  // A chain of PEM blocks starts at its first, though none was chosen.
  if (!reading || (part === '' && name !== 'PEM')) return undefined;
  if (own.length > 1) {
    const note = name === 'PEM' ? `block ${index + 1} of ${own.length}` : reading.label;
    return { ...reading, reading, note };
  }
  const { version } = outcomeOf(() => format.decode(text.replace(/\s/g, ''), {})).value ?? {};
  return { ...reading, reading, version, note: 'read without its white space' };
}

function readText(state, format) {
  const guesses = guess(state.data);
  const whole = fromText(format, state.data, state.words);
  const piece = whole.error && fromReading(state, format, guesses.readings);
  return { ...guesses, ...(piece || whole), text: state.data };
}

export function resultOf(state) {
  const ownFields = state.format === OWN ? JSON.stringify(state, Object.keys(NO_RULES)) : '';
  const found = findFormat(state.format, ownFields);
  const { format } = found;
  const { source, data, words } = state;
  const label = state.label ?? ((format?.takesMediaType && state.mediaType) || format?.sampleLabel);
  const version = state.version === '' ? NaN : Number(state.version);
  const sides =
    source === 'text'
      ? readText(state, format)
      : { readings: [], ...fromBytes(format, source, data, label, version, words) };
  // A text has its own label and version, which the form then shows.
  const choices = { label: sides.label ?? label, version: sides.version ?? version, words };
  return { ...found, ...sides, choices };
}
