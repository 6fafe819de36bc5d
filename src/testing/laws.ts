import * as fc from 'fast-check';
import type { Codec, StrictCodec } from '../index.js';

/** Something that must hold for every value of `inputs`. `check` throws to say how it does not. */
export interface Law<Input = never> {
  name: string;
  inputs: fc.Arbitrary<Input>;
  /** Tried before any random input. */
  examples: Input[];
  check(input: Input): void;
}

export const law = <Input>(
  name: string,
  inputs: fc.Arbitrary<Input>,
  examples: Input[],
  check: (input: Input) => void,
): Law<unknown> => ({
  name,
  inputs,
  examples,
  check,
});

const SHOWN = 80;

export function show(value: unknown): string {
  if (!ArrayBuffer.isView(value) && typeof value !== 'string') return fc.stringify(value);
  const whole = value as Uint8Array | string;
  const start = whole.slice(0, typeof whole === 'string' ? SHOWN : SHOWN / 4);
  const text = typeof start === 'string' ? JSON.stringify(start) : `[${start.join(', ')}]`;
  return start.length < whole.length ? `${text}… (length ${whole.length})` : text;
}

export function assert(holds: boolean, message: string): void {
  if (!holds) throw new Error(message);
}

type Comparable = Uint8Array | string | number | boolean;

export function assertEqual(what: string, actual: Comparable, expected: Comparable): void {
  const same =
    typeof expected === 'object'
      ? ArrayBuffer.isView(actual) &&
        actual.length === expected.length &&
        expected.every((byte, i) => byte === actual[i])
      : actual === expected;
  if (!same) throw new Error(`${what} gave ${show(actual)}, not ${show(expected)}`);
}

/** The laws of any codec. `bytes` are the inputs to try. */
export function codecLaws(
  codec: Codec,
  bytes: fc.Arbitrary<Uint8Array>,
  examples: Uint8Array[],
): Law<unknown>[] {
  const roundTrip = (input: Uint8Array): Uint8Array => codec.decode(codec.encode(input.slice()));
  const laws = [
    law('round trip', bytes, examples, (input) => {
      const text = codec.encode(input.slice());
      assert(typeof text === 'string', `encode gave ${show(text)}, not a string`);
      assertEqual(`decode(${show(text)})`, codec.decode(text), input);
    }),
    law('input is left alone', bytes, examples, (input) => {
      const copy = input.slice();
      codec.encode(copy);
      assertEqual('the input, after encode,', copy, input);
    }),
    law('calls are independent', bytes, examples, (input) => {
      const text = codec.encode(input.slice());
      const first = codec.decode(text);
      roundTrip(input.map((byte) => ~byte));
      assertEqual('an earlier result, after another call,', first, input);
      assertEqual('a second encode', codec.encode(input.slice()), text);
    }),
    law('views at an offset', bytes, examples, (input) => {
      const whole = new Uint8Array(input.length + 8).fill(0xa5);
      whole.set(input, 3);
      assertEqual(
        'encode of a view',
        codec.encode(whole.subarray(3, 3 + input.length)),
        codec.encode(input.slice()),
      );
    }),
  ];
  const { isValid, tryDecode } = codec as Partial<StrictCodec>;
  if (!isValid && !tryDecode) return laws;
  const agreement = law('isValid and tryDecode agree with decode', bytes, examples, (input) => {
    const text = codec.encode(input.slice());
    for (const variant of [text, text.slice(1), `${text}\u0100`]) assertAgreement(codec, variant);
  });
  return [...laws, agreement];
}

export function assertAgreement(
  codec: Codec & Partial<Pick<StrictCodec, 'isValid' | 'tryDecode'>>,
  text: string,
): void {
  let decoded: Uint8Array | undefined;
  try {
    decoded = codec.decode(text);
  } catch {
    // The text is invalid, which the other methods must report too.
  }
  if (codec.isValid) assertEqual(`isValid(${show(text)})`, codec.isValid(text), !!decoded);
  const result = codec.tryDecode?.(text);
  if (result) assertEqual(`tryDecode(${show(text)})`, result.ok && result.value, decoded ?? false);
}
