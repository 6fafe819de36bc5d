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
    ['int encode hex --layout varint 300', 'ac02'],
    ['int encode hex --layout varint --signed -1 1', '01 02'],
    ['int encode hex --layout sortable 0 -5551212', '14 11ab4b93'],
    ['int decode hex --layout sortable 13fe', '-1'],
    ['int encode base62 --signed --bits 8 -1 1 -128', '1 2 47'],
    ['int decode base62 --signed 1 2', '-1 1'],
    ['id decode --type uuid {00000000-0000-0000-0000-0000000000ff}', '255'],
    [
      'id decode --type uuidv7 --time 017f22e2-79b0-7cc3-98c4-dc0c0c07398f',
      '2022-02-22T19:22:22.000Z',
    ],
    [
      'id decode --type uuid --time 017f22e2-79b0-7cc3-98c4-dc0c0c07398f',
      '2022-02-22T19:22:22.000Z',
    ],
    ['id decode --type ulid --time 01ARZ3NDEKTSV4RRFFQ69G5FAV', '2016-07-30T23:54:10.259Z'],
    ['id decode --type typeid --time a_01fwhe4ydgfk1shh6w1g60eecf', '2022-02-22T19:22:22.000Z'],
    ['id encode --type uuid 255', '00000000-0000-0000-0000-0000000000ff'],
    ['id decode --type ulid 0000000000000000000000007z', '255'],
    ['id encode --type typeid --prefix user 1', 'user_00000000000000000000000001'],
    ['id decode --type typeid a_b_00000000000000000000000001 00000000000000000000000002', '1 2'],
    ['id encode 1 -8325284168998721917', 'AAAAAAAAAAE jHamKFSl5oM'],
    ['id decode kjsG-f3NhxI --signed', '-7909720649771415790'],
    ['id decode jHamKFSl5oM', '10121459904710829699'],
    ['id decode -oAAAAAAAAA --AAAAAAAAA', '18050427306500947968 18149506498303098880'],
    ['id encode --bits 32 --encoding hex --prefix u_ 255', 'u_000000ff'],
  ])('%s', async (args, lines) => {
    expect(await succeed(args)).toBe(`${lines.replaceAll(' ', '\n')}\n`);
  });

  it('makes fresh IDs', async () => {
    const ids = (await succeed('id new --count 50')).trimEnd().split('\n');
    expect(new Set(ids.filter(Id64.is)).size).toBe(50);
    expect(await succeed('id new')).toMatch(/^[\w-]{11}\n$/);
  });

  it.each([
    ['uuid', Uuid],
    ['uuidv7', Uuid],
    ['short-uuid', ShortUuid],
    ['ulid', Ulid],
    ['ksuid', Ksuid],
    ['typeid --prefix user', defineTypeId('user')],
  ])('makes, decodes and encodes IDs of --type %s', async (options, type) => {
    const ids = await succeed(`id new --count 3 --type ${options}`);
    expect(ids.trimEnd().split('\n').filter(type.is)).toHaveLength(3);
    expect(
      await succeed(
        `id encode --type ${options}`,
        await succeed(`id decode --type ${options}`, ids),
      ),
    ).toBe(ids);
  });

  it.each(['uuidv7', 'ulid', 'ksuid', 'typeid'])(
    'makes IDs of --type %s in order',
    async (type) => {
      const ids = (await succeed(`id new --count 5000 --type ${type}`)).trimEnd().split('\n');
      expect([...new Set(ids)].sort()).toEqual(ids);
    },
  );

  it.each([
    ['int encode base64 --layout sortable 1', 'use base64-sortable, base32hex-nopad or hex'],
    ['int encode hex --layout leb 1', 'bytes, varint or sortable'],
    ['int encode hex --layout varint --endian little 1', 'leave --endian out'],
    ['int encode base62 --layout varint 1', '--layout does not apply'],
    ['id decode --time AAAAAAAAAAE', '--type uuidv7, ulid'],
    ['id decode --type ulid --time --signed', '--signed does not apply'],
    ['id new --type ulid --time', '--time does not apply'],
  ])('%s is bad usage', async (args, words) => {
    expect(await fail(2, args)).toContain(words);
  });

  it('reads more lines than one chunk holds', async () => {
    const numbers = Array.from({ length: 60_000 }, (_, i) => `${i * 1e6}\n`).join('');
    expect(
      (await succeed('int decode base58', await succeed('int encode base58', numbers))) === numbers,
    ).toBe(true);
  });

  it.each([
    ['int encode base62 1.5', 'value 1: expected a whole number'],
    ['int encode base62 1 -1', 'value 2: a negative value needs --signed'],
    ['int encode hex -1', '--signed'],
    ['int encode hex --bits 8 256', 'does not fit 8'],
    ['int encode base62 --bits 8 256', 'does not fit 8'],
    ['int encode base62 --width 1 62', 'width is 1'],
    ['int decode base62 --bits 8 zz', 'out of range'],
    ['id encode 18446744073709551616', 'does not fit'],
    ['int encode base62 --signed --bits 8 128', 'does not fit 8'],
    ['int encode base62 --signed --bits 8 -129', 'does not fit 8'],
    ['int decode hex --layout varint c02', 'odd length'],
    ['id decode --type uuid --time 00000000-0000-4000-8000-000000000000', 'not of version 7'],
    ['int decode hex 0x1g4', 'invalid symbol at 3'],
    ['int decode hex --signed fff', 'odd length'],
    ['int decode hex --endian little 1b4', 'odd length'],
    ['id decode --type typeid --prefix a b_00000000000000000000000001', 'prefix'],
    ['id decode AAAA', 'invalid length at 4'],
  ])('%s is bad data', async (args, words) => {
    expect(await fail(1, args)).toContain(words);
  });

  it('places a bad line', async () => {
    expect(await fail(1, 'int decode base62', 'G7\r\n\r\n G*7\r\n')).toBe(
      'standard input, line 3, column 3: invalid symbol at 8: found "*"',
    );
  });
});
