import { describe, expect, it } from 'vitest';
import { defineTypeId, Id64, Ksuid, ShortUuid, Ulid, Uuid } from '../../src/index.js';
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
    ['int decode hex 1b4 0x1b4 0X01B4 0x0', '436 436 436 0'],
    ['int decode hex-0x 0x1b4', '436'],
    ['int decode hex --bits 16 1b4', '436'],
    ['int decode hex --signed 0xfe', '-2'],
    ['id encode --type uuid 255', '00000000-0000-0000-0000-0000000000ff'],
    ['id decode --type ulid 0000000000000000000000007z', '255'],
    ['id encode --type typeid --prefix user 1', 'user_00000000000000000000000001'],
    ['id decode --type typeid a_b_00000000000000000000000001 00000000000000000000000002', '1 2'],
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

  it.each([
    ['uuid', Uuid],
    ['short-uuid', ShortUuid],
    ['ulid', Ulid],
    ['ksuid', Ksuid],
    ['typeid --prefix user', defineTypeId('user')],
  ])('makes, decodes and encodes IDs of --type %s', (options, type) => {
    const ids = succeed(`id new --count 3 --type ${options}`);
    expect(ids.trimEnd().split('\n').filter(type.is)).toHaveLength(3);
    expect(
      succeed(`id encode --type ${options}`, succeed(`id decode --type ${options}`, ids)),
    ).toBe(ids);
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
    ['int decode hex 0x1g4', 'invalid symbol at 3'],
    ['int decode hex --signed fff', 'odd length'],
    ['int decode hex --endian little 1b4', 'odd length'],
    ['id decode --type typeid --prefix a b_00000000000000000000000001', 'prefix'],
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
