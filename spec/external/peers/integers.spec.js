import fc from 'fast-check';
import * as tuple from 'fdb-tuple';
import protobuf from 'protobufjs';
import { TypeID } from 'typeid-js';
import { expect, test } from 'vitest';
import { defineTypeId, HEX, IntegerCodec, Ulid, UuidV7 } from '../../../src/index.js';
import { integers } from '../../../src/testing/index.js';
import { toHex } from '../../support/values.js';
import { ulid, uuid, uuidv7 } from './index.js';

const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 1000 });

test('fdb-tuple', () => {
  const { encodeAll, decodeAll } = new IntegerCodec(HEX, { layout: 'sortable', canonical: true });
  const max = 2n ** 2040n - 1n;
  holds(fc.array(integers({ min: -max, max })), (values) => {
    const packed = tuple.pack(values);
    expect([encodeAll(values), decodeAll(toHex(packed))]).toEqual([toHex(packed), values]);
    expect(tuple.unpack(Buffer.from(encodeAll(values), 'hex')).map(BigInt)).toEqual(values);
  });
});

test.each([
  ['uint64', false, { max: 2n ** 64n - 1n }],
  ['sint64', true, { min: -(2n ** 63n), max: 2n ** 63n - 1n }],
])('protobufjs, %s', (field, signed, limits) => {
  const { encodeAll, decodeAll } = new IntegerCodec(HEX, { layout: 'varint', signed, bits: 64 });
  holds(fc.array(integers(limits)), (values) => {
    const writer = protobuf.Writer.create();
    for (const value of values) writer[field](`${value}`);
    const text = toHex(writer.finish());
    expect([encodeAll(values), decodeAll(text)]).toEqual([text, values]);
    const reader = protobuf.Reader.create(HEX.decode(encodeAll(values)));
    expect(values.map(() => BigInt(`${reader[field]()}`))).toEqual(values);
  });
});

test("the time in a peer's ID, and in ours to a peer", () =>
  holds(fc.integer({ min: 1, max: 2 ** 48 - 1 }), (time) => {
    expect(UuidV7.timeOf(uuid.v7({ msecs: time })).getTime()).toBe(time);
    expect(Ulid.timeOf(ulid.ulid(time)).getTime()).toBe(time);
    expect(ulid.decodeTime(Ulid.randomAt(time))).toBe(time);
    expect([UuidV7.minAt(time), UuidV7.maxAt(time), UuidV7.next()].map(uuid.version)).toEqual([
      7, 7, 7,
    ]);
    const id = TypeID.fromString(defineTypeId('a').randomAt(time)).toUUID();
    expect(UuidV7.timeOf(id).getTime()).toBe(time);
  }));

test('uuidv7', () => {
  const before = Date.now();
  const time = UuidV7.timeOf(uuidv7()).getTime();
  expect(time >= before && time <= Date.now()).toBe(true);
});
