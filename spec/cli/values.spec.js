import { describe, expect, it } from 'vitest';
import { Id64 } from '../../src/index.js';
import { useCommand } from '../support/command.js';

const { succeed, fail } = useCommand();

describe('int and id', () => {
  it.each([
    ['int encode base62 999 18446744073709551615', 'G7 LygHa16AHYF'],
    ['int decode base62 G7 LygHa16AHYF', '999 18446744073709551615'],
    ['int encode base36 --width 4 35 0xff', '000z 0073'],
    ['int encode base64url 12345', 'MDk='],
    ['int encode base64-mime 12345', 'MDk='],
    ['int encode hexupper --bits 32 12345', '00003039'],
    ['int encode hex --bits 32 --endian little 1', '01000000'],
    ['int encode base32 -12345 --signed', 'Z7DQ===='],
    ['int decode base32 --signed Z7DQ====', '-12345'],
    ['id encode 1 -8325284168998721917', 'AAAAAAAAAAE jHamKFSl5oM'],
    ['id decode kjsG-f3NhxI --signed', '-7909720649771415790'],
    ['id decode jHamKFSl5oM', '10121459904710829699'],
    ['id decode -oAAAAAAAAA --AAAAAAAAA', '18050427306500947968 18149506498303098880'],
    ['id encode --bits 32 --encoding hex --prefix u_ 255', 'u_000000ff'],
  ])('%s', (args, lines) => {
    expect(succeed(args)).toBe(`${lines.replaceAll(' ', '\n')}\n`);
  });

  it('makes fresh IDs', () => {
    const ids = succeed('id new --count 50').trimEnd().split('\n');
    expect(new Set(ids.filter(Id64.is)).size).toBe(50);
    expect(succeed('id new')).toMatch(/^[\w-]{11}\n$/);
  });

  it('reads more lines than one chunk holds', () => {
    const numbers = Array.from({ length: 60_000 }, (_, i) => `${i * 1e6}\n`).join('');
    expect(succeed('int decode base58', succeed('int encode base58', numbers)) === numbers).toBe(
      true,
    );
  });

  it.each([
    ['int encode base62 1.5', 'value 1: expected a whole number'],
    ['int encode base62 1 -1', 'value 2: the value is negative'],
    ['int encode hex -1', '--signed'],
    ['int encode hex --bits 8 256', 'does not fit 8'],
    ['int encode base62 --bits 8 256', 'does not fit 8'],
    ['int encode base62 --width 1 62', 'width is 1'],
    ['int decode base62 --bits 8 zz', 'out of range'],
    ['id encode 18446744073709551616', 'does not fit'],
    ['id decode AAAA', 'invalid length at 4'],
  ])('%s is bad data', (args, words) => {
    expect(fail(1, args)).toContain(words);
  });

  it('places a bad line', () => {
    expect(fail(1, 'int decode base62', 'G7\r\n\r\n G*7\r\n')).toBe(
      'standard input, line 3, column 3: invalid symbol at 8: found "*"',
    );
  });
});
