import { describe, expect, test } from 'vitest';
import { BASE64, BASE64_NOPAD, HEX, HEXLOWER, withPrefix } from '../../../src/index.js';
import { VerificationError, verifyCodec } from '../../../src/testing/index.js';
import { thrown } from '../../support/values.js';
import { refuse } from '../../support/zoo/parts.js';

const QUICK = { numRuns: 5, maxLength: 4 };
const bare = ({ encode, decode }) => ({ encode, decode });
const verify = (codec, options) => verifyCodec(codec, { ...QUICK, ...options });
const failure = (codec, options) => thrown(() => verify(codec, options));
const passes = (codec, options) => expect(() => verify(codec, options)).not.toThrow();

describe('examples', () => {
  test('may be any kind of bytes', () => {
    const kinds = [[171], Uint8Array.of(171), Buffer.of(171), Uint8Array.of(171).buffer];
    passes(bare(HEX), { examples: kinds.map((bytes) => [bytes, 'ab']) });
  });

  test('must hold both ways', () => {
    const examples = [[Uint8Array.of(171), 'AB']];
    expect(failure(bare(HEX), { examples }).message).toContain('encode([171]) gave "ab", not "AB"');
    const error = failure({ encode: () => 'AB', decode: HEXLOWER.decode }, { examples });
    expect(error).toMatchObject({ law: 'examples', counterexample: examples[0] });
    expect(error.message).toContain('decode("AB") threw DecodeError');
  });

  test('have their near misses tried', () => {
    const decode = (text) => HEXLOWER.decode(text === 'c0ffeee' ? '' : text);
    const codec = { ...bare(HEXLOWER), decode, isCanonical: true };
    passes(codec);
    expect(failure(codec, { examples: [[[192, 255, 238], 'c0ffee']] }).law).toBe('canonicity');
  });
});

describe('canonical', () => {
  test('is what the codec says, unless it is given', () => {
    passes(bare(HEX));
    passes({ ...bare(HEX), isCanonical: true }, { canonical: false });
    expect(failure({ ...bare(HEX), isCanonical: true }).law).toBe('canonicity');
    expect(failure(HEX, { canonical: true }).law).toBe('canonicity');
  });

  test('takes anything thrown, or no result, as a refusal', () => {
    for (const refusal of [() => refuse('no'), () => false]) {
      const decode = (text) => (HEXLOWER.isValid(text) ? HEXLOWER.decode(text) : refusal());
      passes({ encode: HEXLOWER.encode, decode }, { canonical: true });
    }
  });

  test('leaves a text once a near miss of it has asked for a huge run', () => {
    const sizes = [];
    const codec = {
      encode: (bytes) =>
        bytes.some(Boolean) ? `x${HEXLOWER.encode(bytes)}` : `${bytes.length}`.padStart(8, '0'),
      decode(text) {
        if (/^\d{8}$/.test(text)) sizes.push(Number(text));
        if (/^\d{8}$/.test(text)) return new Uint8Array(Number(text));
        const bytes = HEXLOWER.decode(text.slice(1));
        return text[0] === 'x' && bytes.some(Boolean) ? bytes : refuse('not canonical');
      },
    };
    passes(codec, { canonical: true, numRuns: 1 });
    expect(sizes.some((size) => size > 200_000)).toBe(true);
    expect(sizes.filter((size) => size > 2_000_000).length).toBeLessThan(25);
  });
});

describe('reference', () => {
  test('must write the same texts', () => {
    const error = failure(bare(BASE64_NOPAD), { reference: BASE64 });
    expect(error).toMatchObject({ law: 'reference', counterexample: Uint8Array.of(0) });
    expect(error.message).toContain('gave "AA", not "AA=="');
    const reference = { ...bare(HEX), encode: () => refuse('no') };
    expect(failure(bare(HEX), { reference }).message).toContain('and the reference no text');
  });

  test('must accept no more and no fewer, and give the same bytes', () => {
    expect(failure(bare(HEX), { reference: HEXLOWER }).message).toMatch(/gave .* refused it/);
    expect(failure(bare(HEXLOWER), { reference: HEX }).message).toMatch(/refused it .* gave/);
    const decode = (text) => HEX.decode(text.replaceAll('A', 'B'));
    expect(failure({ ...bare(HEX), decode }, { reference: HEX }).message).toMatch(/gave .* gave/);
  });
});

describe('the lengths of inputs', () => {
  /** A codec with all the methods, which takes only the lengths that it states. */
  function bounded(minLength, maxLength) {
    const lengths = new Set();
    const allowed = ({ length }) => length >= minLength && length <= maxLength;
    const encode = (bytes) => (lengths.add(bytes.length), HEXLOWER.encode(bytes));
    const decode = (text) => HEXLOWER.decode(allowed(HEXLOWER.decode(text)) ? text : '?');
    const codec = withPrefix({ encode, decode }, '');
    return [codec, () => [Math.min(...lengths), Math.max(...lengths)]];
  }

  test.each([
    [3, 40],
    [16, 16],
    [500, 501],
  ])('are from the minLength %i to the maxLength %i in every law', (minLength, maxLength) => {
    const [codec, tried] = bounded(minLength, maxLength);
    const reference = minLength === 16 ? HEXLOWER : undefined;
    verifyCodec(
      { ...codec, minLength, maxLength },
      { numRuns: 10, reference, canonical: !!reference },
    );
    expect(tried()).toEqual([minLength, maxLength]);
  });

  test('follow the options before the codec, also for an Encoding', () => {
    const lengths = new Set();
    const encode = (bytes) => (lengths.add(bytes.length), HEX.encode(bytes));
    verify({ ...HEX, encode, minLength: 1, maxLength: 2 }, { minLength: 5, maxLength: 7 });
    expect([...lengths].sort()).toEqual([5, 6, 7]);
  });

  test('are not shrunk below minLength', () => {
    const codec = { ...bare(HEX), decode: () => new Uint8Array(0) };
    expect(failure(codec, { minLength: 4 }).counterexample).toEqual(new Uint8Array(4));
  });
});

describe('a sound codec passes', () => {
  test('whose text is not ASCII', () => passes(withPrefix(HEX, '→')));

  test('that wraps a codec whose errors are its own', () => {
    const decode = (text) => (text.includes('!') ? refuse('no') : Buffer.from(text, 'hex'));
    passes(withPrefix({ encode: HEX.encode, decode }, '#'));
  });
});

test('isValid is held to decode on near misses', () => {
  const isValid = (text) => /^([\da-g]{2})*$/.test(text);
  const decode = (text) => (HEXLOWER.isValid(text) ? HEXLOWER.decode(text) : refuse('no'));
  const error = failure({ encode: HEXLOWER.encode, decode, isValid });
  expect(error.message).toMatch(/isValid\("\w?g\w?"\) gave true, not false/);
});

describe('a failure shows', () => {
  const throwing = (value) => ({
    ...bare(HEX),
    decode(text) {
      if (text === '7e7e') throw value;
      return HEX.decode(text);
    },
  });

  test('the input, the text and what came back', () => {
    const decode = (text) => HEX.decode(text.replace('200d0a', '0d0a'));
    expect(failure({ ...bare(HEX), decode }, { seed: 7 }).message.split('\n')).toEqual([
      'the law "round trip" fails: decode("200d0a") gave [13, 10], not [32, 13, 10]',
      'counterexample: [32, 13, 10], which is " \\r\\n"',
      'its text: "200d0a"',
      'replay with { seed: 7 }',
    ]);
  });

  test.each([
    [new RangeError('boom'), 'RangeError: boom'],
    [{ message: 'boom' }, 'Error: boom'],
    [new Error('outer', { cause: new Error('inner') }), 'Error: outer, from Error: inner'],
    ['boom', '"boom"'],
    [undefined, 'undefined'],
    [Object.create(null), '{__proto__:null}'],
  ])('what was thrown (%#)', (value, shown) => {
    const error = failure(throwing(value));
    expect(error.message).toContain(`decode("7e7e") threw ${shown}\n`);
    expect(error.cause).toBe(value);
  });

  test('a cause with its stack, and leaves the limit on stacks as it was', () => {
    const before = Error.stackTraceLimit;
    const decode = (text) => (text === '7e7e' ? refuse('no') : HEX.decode(text));
    expect(failure({ ...bare(HEX), decode }).cause.stack).toContain('at refuse');
    expect(Error.stackTraceLimit).toBe(before);
  });

  test('invisible characters, and a result of the wrong type', () => {
    const decode = (text) => HEXLOWER.decode(text.replace('\ufeff', ''));
    const error = failure({ ...bare(HEXLOWER), decode }, { canonical: true });
    expect(error.message).toContain('counterexample: "\\ufeff"');
    expect(failure({ ...bare(HEX), decode: () => [] }).message).toContain('not a Uint8Array');
    expect(failure({ ...bare(HEX), encode: () => 1 }).message).toContain('gave 1, not a string');
  });

  test("its cause's message, when a caller makes one", () => {
    const messages = [new Error('why'), 'why'].map(
      (cause) => new VerificationError('a', 1, 2, cause).message,
    );
    expect(messages).toEqual(
      Array(2).fill('the law "a" fails: why\ncounterexample: 1\nreplay with { seed: 2 }'),
    );
  });
});

test.each([
  [{ examples: 'ab' }, TypeError, 'examples must be an array'],
  [{ examples: ['ab'] }, TypeError, 'examples[0] must be a pair'],
  [{ examples: [['ab', 'ab']] }, TypeError, 'the bytes of examples[0]'],
  [{ examples: [[[256], 'ab']] }, TypeError, 'the bytes of examples[0]'],
  [{ examples: [[[1], 1]] }, TypeError, 'the text of examples[0]'],
  [{ canonical: 1 }, TypeError, 'canonical must be a boolean'],
  [{ reference: null }, TypeError, 'the reference must have encode and decode'],
  [{ minLength: -1 }, RangeError, 'minLength must be a whole number from 0'],
  [{ minLength: 5 }, RangeError, 'maxLength must be a whole number from 5'],
])('the options %j are refused', (options, type, message) => {
  const error = failure(HEX, options);
  expect([error.constructor, error.message]).toEqual([type, expect.stringContaining(message)]);
});
