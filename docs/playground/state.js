// The page's one state, and its form in the URL. It lies in the fragment, which a browser never
// sends to a server.

import { BASE64URL_NOPAD, Id64, Specification } from 'data-encoding';
import { FORMATS, OWN } from './formats.js';
import { compileRules, NO_RULES, toFields } from './rules.js';

/** All but the data. The URL has each field that differs from this. */
const SETTINGS = {
  /** A key of `FORMATS`, or `OWN`. */
  format: 'BASE64',
  /** The user's own rules as they were typed. They stay while a preset is chosen. */
  ...NO_RULES,
  /** `null` stands for the format's example. */
  label: null,
  version: '1',
  words: false,
  /** The type of the file that the bytes came from. */
  mediaType: '',
  /** Which of the format's readings of the text was chosen, such as a part of a JWT. */
  part: '',
  view: 'utf8',
  /** What was typed in the panel of integers, and in which of its rows. */
  integer: '18446744073709551615',
  base: '',
  signed: false,
};

/**
 * `data` is what was last given: a `Uint8Array` if `source` is `bytes`, and a string if it is `hex`
 * or `text`. `notice` tells what could not be taken over, and lasts for one step.
 */
const START = { ...SETTINGS, source: 'example', data: undefined, notice: '' };

/** Longer data would make typing slow and the URL too long, so only memory holds all of it. */
export const LONGEST_DATA = 20_000;

/** The last few pieces of such data, by the key that stands for each in the URL. */
const held = new Map();
const MOST_HELD = 8;

function hold(source, data) {
  const [key = Id64.random()] = [...held].find(([, entry]) => entry.data === data) ?? [];
  held.set(key, { source, data });
  if (held.size > MOST_HELD) held.delete(held.keys().next().value);
  return key;
}

export function toFragment(state) {
  const { source, data } = state;
  const changed = Object.keys(SETTINGS).filter((name) => state[name] !== SETTINGS[name]);
  const fields = new URLSearchParams(changed.map((name) => [name, state[name]]));
  if (data?.length > LONGEST_DATA) fields.set('held', hold(source, data));
  else if (source === 'bytes') fields.set(source, BASE64URL_NOPAD.encode(data));
  else if (source !== 'example') fields.set(source, data);
  return `${fields}`;
}

/** A fragment for sharing, with the format and none of the data. */
export function toFormatFragment(state) {
  if (state.format !== OWN) return state.format;
  return encodeURIComponent(JSON.stringify(compileRules(state).data));
}

function readData(fields) {
  if (fields.has('held')) {
    const notice = 'The data was too long for the address to hold. Please give it again.';
    return held.get(fields.get('held')) ?? { source: 'bytes', data: new Uint8Array(0), notice };
  }
  const source = ['bytes', 'hex', 'text'].find((name) => fields.has(name));
  if (!source) return {};
  const written = fields.get(source);
  return { source, data: source === 'bytes' ? BASE64URL_NOPAD.decode(written) : written };
}

function readState(fields) {
  const state = { ...START, ...readData(fields) };
  for (const name of Object.keys(SETTINGS).filter((name) => fields.has(name))) {
    const value = fields.get(name);
    state[name] = typeof SETTINGS[name] === 'boolean' ? value === 'true' : value;
  }
  if (state.format === OWN || FORMATS.has(state.format)) return state;
  throw new Error(`there is no format ${state.format}`);
}

/** Reads what `toFormatFragment` writes: a format's name, or a specification in JSON. */
function readFormat(fragment) {
  if (FORMATS.has(fragment)) return { ...START, format: fragment };
  const data = JSON.parse(decodeURIComponent(fragment));
  // This refuses unknown fields and wrong types. A broken rule is shown beside its field.
  new Specification(data).toJSON();
  return { ...START, format: OWN, ...toFields(data) };
}

export function fromFragment(fragment) {
  try {
    const isState = /^(\w+=|$)/.test(fragment);
    return isState ? readState(new URLSearchParams(fragment)) : readFormat(fragment);
  } catch (error) {
    return { ...START, notice: `The link cannot be opened: ${error.message}` };
  }
}
