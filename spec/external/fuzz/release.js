// Holds this build to an earlier release: its results, and its errors' kinds and places.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as main from 'data-encoding';
import * as lite from 'data-encoding/lite';
import { LABELS } from '../../support/labels.js';
import { BACKENDS } from '../../support/probe.js';
import { ascii, toHex } from '../../support/values.js';
import { anySpecification, charactersOf } from './encodings.js';
import { batch, resultOf, same } from './judge.js';
import { anyRadix, compareCodecs, compareRadixes } from './mini.js';

const PLAIN_BLOCK = /^-----BEGIN ((?:[^\n-]|-(?!-))*)-----\n[^-]*^-----END \1-----$/gm;

/** Whether an earlier release may judge `text` otherwise than we mean to. */
function differsOnPurpose(name, text, ours, theirs) {
  const [isOurs, isTheirs] = [ours.isValid(text), theirs.isValid(text)];
  if (isOurs && isTheirs) return false;
  // It skipped some spaces that may have been a "+".
  if (isTheirs && ours.tryDecode(text).error.hint.includes('"+"')) return true;
  // It had other rules for a marker that is damaged, has no partner or shares its line.
  return name === 'PEM' && text.replace(PLAIN_BLOCK, '').includes('---');
}

/** The fuzzer's targets against the built checkout in `folder`. */
export async function targetsAgainst(folder) {
  const old = await import(pathToFileURL(join(folder, 'dist/index.js')));
  const namesWith = (member) => Object.keys(old).filter((name) => old[name][member]);

  /** Either entry, on any mix of back ends. */
  function anyBuild(dice) {
    const build = dice.pick([main, main, lite]);
    build.setBackends(dice.pick(Object.values(BACKENDS)));
    return build;
  }

  function agree(ours, theirs, calls, context) {
    const answers = (one) => calls.map((call) => resultOf(() => call(one), true));
    same('this build', answers(ours), answers(theirs), context);
  }

  function encodings(dice) {
    const [build, data] = [anyBuild(dice), anySpecification(dice)];
    const [ours, theirs] = [build, old].map((one) => one.defineEncoding(data));
    return batch(() => {
      compareCodecs(dice, ours, theirs, charactersOf(data), data);
      const bytes = dice.bytes(dice.length(5000));
      const text = dice.damage(theirs.encode(bytes), charactersOf(data));
      const into = (codec) => {
        const output = new Uint8Array(text.length);
        return toHex(output.subarray(0, codec.decodeInto(text, output)));
      };
      agree(
        ours,
        theirs,
        [(one) => one.encode(bytes), (one) => toHex(one.decode(text)), into],
        [data, text],
      );
    });
  }

  function presets(dice) {
    const [build, name] = [anyBuild(dice), dice.pick([...namesWith('encodeInto'), 'Uuid'])];
    const [ours, theirs] = [build, old].map((one) => one[name].encoding ?? one[name]);
    return batch(() => compareCodecs(dice, ours, theirs, '=aZ0', name));
  }

  function radixes(dice) {
    const definition = anyRadix(dice);
    const [ours, theirs] = [anyBuild(dice), old].map(({ Radix }) => new Radix(...definition));
    return batch(() => compareRadixes(dice, ours, theirs, definition));
  }

  function integers(dice) {
    const name = dice.pick(namesWith('encodeInto'));
    const options = {
      bits: dice.pick([undefined, 1 + dice.below(400)]),
      signed: dice.oneIn(2),
      canonical: dice.oneIn(2),
      endian: dice.pick(['big', 'little']),
    };
    const [ours, theirs] = [anyBuild(dice), old].map(
      (one) => new one.IntegerCodec(one[name], options),
    );
    return batch(() => {
      const value = dice.integer(1 + dice.length(900)) * dice.pick([1n, -1n]);
      const text = dice.damage(resultOf(() => theirs.encode(value)));
      const calls = [
        (one) => one.encode(value),
        (one) => one.decode(text),
        (one) => one.decodeNumber(text),
      ];
      agree(ours, theirs, calls, [name, options, value, text]);
    });
  }

  function ids(dice) {
    const [name, encoding] = [
      dice.pick(namesWith('fromBytes')),
      dice.pick(namesWith('encodeInto')),
    ];
    const [bits, positional] = [
      1 + dice.below(200),
      !!old[encoding].encodeInteger && dice.oneIn(2),
    ];
    const define = dice.pick([
      (one) => one[name],
      (one) => one.defineTypeId('user'),
      (one) => one.defineId({ name, bits, prefix: 'id_', encoding: one[encoding], positional }),
    ]);
    const [ours, theirs] = [anyBuild(dice), old].map(define);
    return batch(() => {
      const value = dice.integer(theirs.bits + 1);
      const text = dice.damage(
        resultOf(() => theirs.from(value)),
        'aZ-0',
      );
      const readers = ['parse', 'is', 'toBytes', 'toSigned'].map(
        (member) => (one) => one[member](text),
      );
      agree(ours, theirs, [(one) => one.from(value), ...readers], [name, encoding, value, text]);
    });
  }

  function envelopes(dice) {
    const name = dice.pick(Object.keys(LABELS));
    const [ours, theirs] = [anyBuild(dice)[name], old[name]];
    return batch(() => {
      const [label, bytes] = [dice.pick(LABELS[name]), dice.bytes(dice.length(200))];
      const text = dice.damage(
        resultOf(() => theirs.encode(label, bytes)),
        '%;,"1-:',
      );
      if (differsOnPurpose(name, text, ours, theirs)) return;
      const calls = [
        (one) => one.encode(label, bytes),
        (one) => one.decode(text),
        (one) => one.decodeWords?.(ascii(text)),
        (one) => one.tryDecode(text).error?.suspects,
      ];
      agree(ours, theirs, calls, [name, label, text]);
    });
  }

  return [encodings, presets, radixes, integers, ids, envelopes];
}
