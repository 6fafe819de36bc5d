import fc from 'fast-check';
import KSUID from 'ksuid';
import { bases } from 'multiformats/basics';
import { createTranslator } from 'short-uuid';
import { TypeID } from 'typeid-js';
import { expect, test } from 'vitest';
import * as library from '../../../src/index.js';
import { createDice } from '../fuzz/dice.js';
import { LABELS } from '../../support/labels.js';
import { toHex } from '../../support/values.js';
import { base45, bs58check, ulid, uuid } from './index.js';

const { BASE45, BASE58CHECK, defineTypeId, Ksuid, MULTIBASE, ShortUuid, Ulid, Uuid } = library;

/** Many start with zeros, which is where such formats go wrong. */
const bytesOf = (minLength, maxLength = minLength) =>
  fc
    .tuple(fc.uint8Array({ minLength, maxLength }), fc.constantFrom(0, 0, 1, 5, 99))
    .map(([bytes, zeros]) => bytes.fill(0, 0, zeros));

const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 1000 });

test('bs58check', () =>
  holds(bytesOf(0, 80), fc.nat(), (bytes, seed) => {
    const text = bs58check.encode(bytes);
    expect([BASE58CHECK.encode(bytes), BASE58CHECK.decode(text)]).toEqual([text, bytes]);
    const damaged = createDice(seed).damage(text);
    expect(BASE58CHECK.tryDecode(damaged).value).toEqual(bs58check.decodeUnsafe(damaged));
  }));

test('base45', () =>
  holds(bytesOf(0, 80), (bytes) => {
    const text = base45.encode(Buffer.from(bytes));
    expect([BASE45.encode(bytes), BASE45.decode(text)]).toEqual([text, bytes]);
  }));

test.each(LABELS.MULTIBASE.filter((label) => label !== 'base45'))('multiformats, %s', (label) =>
  holds(bytesOf(0, 80), (bytes) => {
    const text = bases[label].encode(bytes);
    expect(MULTIBASE.encode(label, bytes)).toBe(text);
    expect(MULTIBASE.decode(text)).toEqual({ label, bytes });
  }),
);

test('uuid', () =>
  holds(bytesOf(16), (random) => {
    const text = uuid.v4({ random });
    expect([Uuid.toBytes(text), Uuid.fromBytes(uuid.parse(text))]).toEqual([
      uuid.parse(text),
      text,
    ]);
    expect(uuid.version(Uuid.random())).toBe(4);
  }));

test('short-uuid', () => {
  const translator = createTranslator();
  holds(bytesOf(16), (bytes) => {
    expect(ShortUuid.fromBytes(bytes)).toBe(translator.fromUUID(Uuid.fromBytes(bytes)));
    expect(ShortUuid.toBytes(translator.fromUUID(Uuid.fromBytes(bytes)))).toEqual(bytes);
    expect(uuid.version(translator.toUUID(ShortUuid.random()))).toBe(4);
  });
});

test('ulid', () =>
  holds(bytesOf(16), (bytes) => {
    const text = ulid.uuidToULID(Uuid.fromBytes(bytes));
    expect([Ulid.fromBytes(bytes), Ulid.toBytes(text)]).toEqual([text, bytes]);
    const before = Date.now();
    const time = ulid.decodeTime(Ulid.random());
    expect(time >= before && time <= Date.now()).toBe(true);
  }));

test('ksuid', () =>
  holds(bytesOf(20), (bytes) => {
    const text = new KSUID(Buffer.from(bytes)).string;
    expect([Ksuid.fromBytes(bytes), toHex(Ksuid.toBytes(text))]).toEqual([text, toHex(bytes)]);
    const before = Date.now();
    const time = KSUID.parse(Ksuid.random()).date.getTime();
    expect(time > before - 1000 && time <= Date.now()).toBe(true);
  }));

test('typeid-js', () =>
  holds(fc.stringMatching(/^([a-z]([a-z_]{0,9}[a-z])?)?$/), bytesOf(16), (prefix, bytes) => {
    const type = defineTypeId(prefix);
    const text = TypeID.fromUUIDBytes(prefix, bytes).toString();
    expect([type.fromBytes(bytes), type.toBytes(text)]).toEqual([text, bytes]);
    expect(uuid.version(TypeID.fromString(type.random(), prefix).toUUID())).toBe(7);
  }));
