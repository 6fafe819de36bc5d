import { expect, test } from 'vitest';
import { BASE32_CROCKFORD, defineId } from '../../../../src/index.js';

const Ticket = defineId({ name: 'Ticket', bits: 8, encoding: BASE32_CROCKFORD });
const schema = Ticket['~standard'];

test('an ID type is a Standard Schema, which gives the canonical spelling', () => {
  expect(schema).toMatchObject({ version: 1, vendor: 'data-encoding' });
  expect(schema.validate('z-o')).toEqual({ value: 'Z0' });
});

test.each([
  [7, 'invalid Ticket: expected a string, not a number'],
  [Uint8Array.of(48, 48), 'invalid Ticket: expected a string, not an object of type Uint8Array'],
  ['0U', 'invalid Ticket: invalid symbol at 1: found "U"'],
  ['000*', 'invalid Ticket: invalid length at 2: expected 2 symbols'],
])('%j is an issue, and no exception', (value, message) => {
  expect(schema.validate(value)).toEqual({ issues: [{ message }] });
  expect(Ticket.is(value)).toBe(false);
});
