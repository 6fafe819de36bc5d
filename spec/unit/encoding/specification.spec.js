import { describe, expect, test } from 'vitest';
import {
  BASE32,
  BASE64,
  Specification,
  SpecificationError,
  defineEncoding,
} from '../../../src/index.js';
import { thrown, toHex } from '../../support/values.js';

const OCTAL = '01234567';
const octal = new Specification({ symbols: OCTAL });

describe('the builder', () => {
  test('has a method for each field', () => {
    const built = new Specification()
      .symbols(OCTAL)
      .bitOrder('lsb')
      .checkTrailingBits(false)
      .padding('=')
      .requirePadding(false)
      .allowConcatenation(false)
      .ignore(' ')
      .wrap(4, '\n')
      .translate('O', '0');
    expect(built.toJSON()).toStrictEqual({
      symbols: OCTAL,
      bitOrder: 'lsb',
      checkTrailingBits: false,
      padding: '=',
      requirePadding: false,
      allowConcatenation: false,
      ignore: ' ',
      wrap: { width: 4, separator: '\n' },
      translate: { from: 'O', to: '0' },
    });
  });

  test('adds ignored characters and translations, and replaces the rest', () => {
    const first = octal.ignore(' ').translate('O', '0').padding('=').wrap(4, '\n');
    expect(
      first.ignore('-').translate('l', '1').padding(null).wrap(null).symbols('01').toJSON(),
    ).toStrictEqual({
      symbols: '01',
      ignore: ' -',
      translate: { from: 'Ol', to: '01' },
      padding: null,
      wrap: null,
    });
  });

  test('is immutable, whatever happens to the data that went in or came out', () => {
    const data = { symbols: '01', wrap: { width: 4, separator: '\n' }, ignore: undefined };
    const specification = new Specification(data);
    const encoding = specification.encoding();
    data.wrap.width = 5;
    specification.toJSON().wrap.width = 6;
    specification.ignore(' ').ignoreCase();
    expect(Object.isFrozen(specification)).toBe(true);
    expect(encoding.specification().toJSON()).toStrictEqual({
      symbols: '01',
      wrap: { width: 4, separator: '\n' },
    });
  });

  test('ignoreCase covers every role, before or after it', () => {
    const encoding = new Specification()
      .ignoreCase()
      .symbols('aB234567')
      .padding('p')
      .ignore('x')
      .translate('q', 'B')
      .encoding();
    expect([...'AbPXQ'].map(encoding.interpret)).toEqual([...'aBpxq'].map(encoding.interpret));
    expect(new Specification({ symbols: 'a1' }).ignoreCase().toJSON().translate).toEqual({
      from: 'A',
      to: 'a',
    });
    expect(thrown(() => BASE64.specification().ignoreCase().encoding()).kind).toBe('duplicate');
  });

  test('reports a malformed step from encoding(), even if a later one replaces it', () => {
    const broken = octal.ignore(5).padding(7).padding('=');
    expect(thrown(() => broken.encoding())).toMatchObject({
      kind: 'field',
      message: 'ignore must be of type string, not a number',
    });
    expect(thrown(() => octal.translate('ab', '0').translate('c', '12').encoding()).kind).toBe(
      'translate',
    );
    expect(thrown(() => octal.wrap(4).encoding()).kind).toBe('field');
    expect(thrown(() => new Specification().encoding()).kind).toBe('size');
  });
});

describe('rules', () => {
  test('wrapped text ends with the separator, and padding counts as columns', () => {
    const { encodeText } = BASE32.specification().wrap(3, '|').encoding();
    expect(['', 'f'].map(encodeText)).toEqual(['', 'MY=|===|==|']);
  });

  test.each([
    { width: 0, separator: '\n' },
    { width: 4, separator: '' },
  ])('%j is no wrapping', (wrap) => {
    const encoding = defineEncoding({ symbols: '01', wrap });
    expect(encoding.encodeText('A')).toBe('01000001');
    expect(thrown(() => encoding.decode('x1000001\n'))).toMatchObject({
      kind: 'length',
      position: 8,
    });
  });

  test('a translation may lead to a symbol, the padding or an ignored character', () => {
    const encoding = octal.padding('=').ignore(' ').translate('O._', '0= ').encoding();
    expect(toHex(encoding.decode('2O_2.....'))).toBe('41');
  });

  test('a translation may lead to a character that is translated before it', () => {
    expect(octal.translate('Oo', '0O').encoding().interpret('o')).toEqual({
      kind: 'symbol',
      value: 0,
    });
    expect(thrown(() => octal.translate('oO', 'O0').encoding()).kind).toBe('translate');
    expect(octal.translate('O', '0').ignoreCase().toJSON().translate).toEqual({
      from: 'Oo',
      to: '00',
    });
  });

  test('stating a role twice is harmless', () => {
    const twice = octal.ignore('\n\n').wrap(8, '\n').translate('OO0', '000').encoding();
    expect(twice.equals(octal.wrap(8, '\n').translate('O', '0').encoding())).toBe(true);
  });
});

test.each([
  ...[0, 1, 3, 63, 128].map((count) => [
    { symbols: 'a'.repeat(count) },
    'size',
    `2, 4, 8, 16, 32 or 64 symbols, not ${count}`,
  ]),
  [{ symbols: '0é' }, 'ascii', '"é" is a non-ASCII character'],
  [{ symbols: '0\x80' }, 'ascii', 'non-ASCII'],
  [{ padding: '😀' }, 'ascii', '"😀"'],
  [{ ignore: '\u0120' }, 'ascii', 'non-ASCII'],
  [{ wrap: { width: 1, separator: 'é' } }, 'ascii', 'non-ASCII'],
  [{ translate: { from: 'é', to: '0' } }, 'ascii', 'non-ASCII'],
  [{ translate: { from: 'a', to: 'é' } }, 'ascii', 'non-ASCII'],
  [{ symbols: '0120' }, 'duplicate', '"0" has two roles'],
  [{ padding: '7' }, 'duplicate', '"7"'],
  [{ ignore: '7' }, 'duplicate', '"7"'],
  [{ padding: '=', ignore: '=' }, 'duplicate', '"="'],
  [{ wrap: { width: 1, separator: '7' } }, 'duplicate', '"7"'],
  [{ translate: { from: '1', to: '0' } }, 'duplicate', '"1"'],
  [{ translate: { from: 'aa', to: '01' } }, 'duplicate', '"a"'],
  ...['01', '0123', '0123456789abcdef'].map((symbols) => [
    { symbols, padding: '=' },
    'padding',
    'for 8, 32 or 64 symbols',
  ]),
  [{ padding: '' }, 'padding', 'one character'],
  [{ padding: '==' }, 'padding', 'one character'],
  ...[-1, 1.5, NaN, Infinity].map((width) => [
    { wrap: { width, separator: '\n' } },
    'wrap',
    'whole number',
  ]),
  [{ wrap: { width: 1, separator: '-'.repeat(4097) } }, 'wrap', 'at most 4096'],
  [{ translate: { from: 'ab', to: '0' } }, 'translate', 'one length'],
  [{ translate: { from: 'a', to: 'b' } }, 'translate', '"b" has no role'],
  [{ pading: '=' }, 'field', 'unknown field "pading"'],
  [{ constructor: 1 }, 'field', 'unknown field'],
  [JSON.parse('{"__proto__":{}}'), 'field', 'unknown field'],
  [{ symbols: [...'01'] }, 'field', 'symbols must be of type string'],
  [{ symbols: null }, 'field', 'symbols'],
  [{ bitOrder: 'big' }, 'field', 'msb or lsb'],
  [{ checkTrailingBits: 'false' }, 'field', 'boolean'],
  [{ requirePadding: 0 }, 'field', 'boolean'],
  [{ allowConcatenation: null }, 'field', 'boolean'],
  [{ wrap: 76 }, 'field', 'wrap must be of type object'],
  [{ wrap: { width: '76', separator: '\n' } }, 'field', 'width must be of type number'],
  [{ wrap: { width: 76 } }, 'field', 'separator'],
  [{ wrap: { width: 76, separator: '\n', end: true } }, 'field', '"end"'],
  [{ translate: null }, 'field', 'translate'],
])('%j is refused as %s', (fields, kind, words) => {
  const specification = new Specification({ symbols: OCTAL, ...fields });
  const error = thrown(() => specification.encoding());
  expect(error).toBeInstanceOf(SpecificationError);
  expect(error).toMatchObject({
    name: 'SpecificationError',
    kind,
    message: expect.stringContaining(words),
  });
});

test.each([
  [null, 'null'],
  ['01', 'a string'],
  [[], 'an array'],
])('%j is no specification', (data, given) => {
  expect(thrown(() => defineEncoding(data))).toMatchObject({
    kind: 'field',
    message: `specification must be of type object, not ${given}`,
  });
});

test('starts with no symbols, and takes a separator of 4,096 characters', () => {
  expect(new Specification().toJSON()).toEqual({ symbols: '' });
  expect(octal.wrap(8, '\n'.repeat(4096)).encoding().encodeLength(3)).toBe(8 + 4096);
});

test.each([
  [{ translate: { from: 'a' } }, /^to must be/],
  [{ translate: { to: '0' } }, /^from must be/],
  [{ translate: { from: null, to: '0' } }, /^from must be/],
  [{ wrap: { separator: '\n' } }, /^width must be/],
])('names what %j lacks', (data, message) => {
  const error = thrown(() => defineEncoding({ symbols: OCTAL, ...data }));
  expect([error.kind, error.message]).toEqual(['field', expect.stringMatching(message)]);
});

test('the options of wrap are an object', () => {
  expect(thrown(() => octal.wrap(8, '\n', true).encoding()).kind).toBe('field');
});
