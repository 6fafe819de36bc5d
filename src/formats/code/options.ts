import { alphabetOf } from '../../core/alphabet/alphabet-of.js';
import { assignRoles, IGNORED } from '../../core/alphabet/roles.js';
import { checkCount, refuseType } from '../../core/arguments.js';
import { requireRule } from '../../core/errors.js';
import type { Alphabet } from '../../core/hints/diagnose.js';
import { checkOptions } from '../../core/options.js';
import { pickCheck, type Check } from './checks.js';
import type { CodeOptions } from './code-type.js';

/** What the options come to. The alphabet's ignored characters include those of the groups. */
export interface CodeRules {
  alphabet: Alphabet;
  length: number;
  prefix: string;
  check: Check;
  group: CodeOptions<string>['group'];
}

const MAX_LENGTH = 1024;

const WHITE_SPACE = '\t\n\v\f\r ';

const OPTION_TYPES = {
  name: 'string',
  alphabet: 'any',
  length: 'number',
  prefix: 'string',
  check: 'string',
  group: { fields: { size: 'number', separator: 'string' }, required: ['size', 'separator'] },
};

function readAlphabet(source: CodeOptions<string>['alphabet']): Alphabet {
  const alphabet =
    typeof source === 'string'
      ? { symbols: source, roles: assignRoles(source) }
      : alphabetOf(Object(source) as object);
  if (!alphabet) refuseType('alphabet', 'a string, a Radix or an Encoding', source);
  const base = alphabet.symbols.length;
  requireRule(base >= 2 && base <= 128, 'size', `there must be 2 to 128 symbols, not ${base}`);
  return alphabet;
}

/** Has reading skip the separator, and any white space that is not a symbol. */
function skipSeparators({ roles }: Alphabet, separator: string): void {
  if (separator === '') throw new RangeError('separator must not be empty');
  // This refuses a character that is not ASCII.
  assignRoles('', separator);
  for (const character of separator + WHITE_SPACE) {
    const code = character.charCodeAt(0);
    if (roles[code]! < 0) roles[code] = IGNORED;
    const isClash = roles[code] !== IGNORED && separator.includes(character);
    requireRule(!isClash, 'duplicate', `the separator "${character}" is read as a symbol`);
  }
}

export function readCodeOptions<Name extends string>(
  options: CodeOptions<Name>,
): CodeRules & { name: Name } {
  const { name, prefix = '', group, ...given } = checkOptions(options, OPTION_TYPES);
  if (!name) throw new TypeError('a code needs a name');
  const alphabet = readAlphabet(given.alphabet);
  const length = checkCount('length', given.length, MAX_LENGTH);
  if (group) {
    checkCount('size', group.size, Number.MAX_SAFE_INTEGER);
    skipSeparators(alphabet, group.separator);
  }
  return { name, alphabet, length, prefix, check: pickCheck(given.check, alphabet), group };
}
