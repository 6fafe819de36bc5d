import * as library from 'data-encoding';
import { specifications } from 'data-encoding/testing';
import * as mini from 'data-encoding/mini';
import fc from 'fast-check';
import { model } from '../../support/model.js';
import { BACKENDS } from '../../support/probe.js';
import { ascii, latin1, outcome, presetsOf, toHex } from '../../support/values.js';
import { resultOf, same } from './judge.js';

const { createDecoder, createEncoder, defineEncoding, setBackends } = library;
const PRESETS = presetsOf(library).map(([, preset]) => preset.specification().toJSON());
const GUARD = 0xa5;

export const anySpecification = (dice) =>
  dice.oneIn(3)
    ? dice.pick(PRESETS)
    : fc.sample(specifications(), { seed: dice.below(2 ** 31), numRuns: 1 })[0];

export const charactersOf = ({ symbols, padding, ignore, wrap, translate }) =>
  symbols[0] + [padding, padding, ignore, wrap?.separator, translate?.from].join('');

/** What an `Into` call wrote, once it is clear that it wrote nothing else. */
function into(size, write, context) {
  const whole = new Uint8Array(size + 20).fill(GUARD);
  let count;
  try {
    count = write(whole.subarray(1));
    return whole.subarray(1, 1 + count);
  } catch (error) {
    count = error.written;
    throw error;
  } finally {
    const isGuard = (byte) => byte === GUARD;
    same(
      'the guards',
      isGuard(whole[0]) && whole.subarray(1 + count).every(isGuard),
      true,
      context,
    );
  }
}

function tryCase(dice, data, encoding, rules, bytes) {
  const written = rules.encode(bytes);
  const text = dice.damage(written, charactersOf(data));
  const expected = rules.decode(text);
  const context = { data, bytes: toHex(bytes), text };
  for (const [name, backends] of Object.entries(BACKENDS)) {
    setBackends(backends);
    same(`encode on ${name}`, encoding.encode(bytes), written, context);
    same(
      `decode on ${name}`,
      outcome(() => encoding.decode(text)),
      expected,
      context,
    );
  }

  setBackends(dice.pick(Object.values(BACKENDS)));
  const input = dice.oneIn(2) ? text : ascii(text);
  const encodeInto = (output) => encoding.encodeInto(bytes, output);
  const decodeInto = (output) => encoding.decodeInto(input, output);
  same('isValid', encoding.isValid(input), typeof expected === 'string', context);
  same('encodeInto', latin1(into(written.length, encodeInto, context)), written, context);
  same(
    'decodeInto',
    outcome(() => into(text.length, decodeInto, context)),
    expected,
    context,
  );

  const [encoder, decoder] = [createEncoder(encoding), createDecoder(encoding)];
  same(
    'the encoder',
    dice.cut(bytes).map(encoder.update).join('') + encoder.final(),
    written,
    context,
  );
  const streamed = () => [
    ...dice.cut(input).flatMap((piece) => [...decoder.update(piece)]),
    ...decoder.final(),
  ];
  const firstFault = expected.kind === 'length' ? rules.decode(text, { stream: true }) : expected;
  same('the decoder', outcome(streamed), firstFault, context);
}

function tryEncoding(dice, count, length) {
  const data = anySpecification(dice);
  const [encoding, rules] = [defineEncoding(data), model(data)];
  try {
    for (let i = 0; i < count; i++)
      tryCase(dice, data, encoding, rules, dice.bytes(length(encoding)));
  } finally {
    setBackends(BACKENDS.all);
  }
  return count;
}

export const encodings = (dice) => tryEncoding(dice, 400, () => dice.length());

/** Texts long enough for the kernels' stretches, and for the engine's decoder. */
export const longTexts = (dice) =>
  tryEncoding(dice, 4, ({ bitWidth }) => ((700 + dice.below(2600)) * bitWidth) >> 3);

/** Texts on either side of the length of the workspace's window. */
export const windows = (dice) =>
  tryEncoding(
    dice,
    1,
    ({ bitWidth }) => (122_880 * bitWidth) / 8 + dice.pick([dice.below(16) - 8, dice.below(9000)]),
  );

const FIELDS = [
  'symbols',
  'bitOrder',
  'padding',
  'ignore',
  'wrap',
  'translate',
  'requirePadding',
  '__proto__',
  'toString',
];
// prettier-ignore
const VALUES = [null, 0, 1.5, true, '', '=', 'lsb', 'é', '01', [], {}, { width: 3 }, { width: -1, separator: '\n' }, { width: 2, separator: '0' }, { from: 'a', to: '' }, { from: '#', to: '%' }];

/** Damaged JSON is refused with a typed error, or compiles to an encoding that works and reloads. */
export function specificationJson(dice) {
  const data = anySpecification(dice);
  for (let i = 0; i < 100; i++) {
    const json = dice.oneIn(2)
      ? dice.damage(JSON.stringify(data))
      : JSON.stringify({ ...data, [dice.pick(FIELDS)]: dice.pick(VALUES) });
    const parsed = resultOf(() => JSON.parse(json));
    const verdict = (entry) => resultOf(() => !!entry.defineEncoding(parsed));
    same('the verdict of mini', verdict(mini), verdict(library), json);
    let encoding;
    try {
      encoding = defineEncoding(parsed);
    } catch (error) {
      same('the refusal', error.name, 'SpecificationError', json);
      continue;
    }
    const bytes = dice.bytes();
    same('encode', encoding.encode(bytes), model(parsed).encode(bytes), json);
    same('the round trip', toHex(encoding.decode(encoding.encode(bytes))), toHex(bytes), json);
    const reloaded = defineEncoding(JSON.parse(JSON.stringify(encoding.specification())));
    same('equals', reloaded.equals(encoding), true, json);
  }
  return 100;
}
