import {
  defineId,
  defineTypeId,
  Id128,
  Id16,
  Id32,
  Id64,
  Uuid,
  UuidV7,
  type Id,
  type IdType,
  type TimedIdType,
} from '../../index.js';
import { Arguments, FLAG, OUTPUT_OPTION, TEXT } from '../arguments.js';
import { fromOptions, unknown, UsageError } from '../failures.js';
import { ID_TYPES } from '../formats/id-types.js';
import { findFormat } from '../formats/names.js';
import type { Io } from '../io/io.js';
import { withOutput } from '../io/output.js';
import { commandName } from '../terms.js';
import { convertValues, fromIntegers, fromTexts, isDashedValue, writeBatches } from '../values.js';

const OPTIONS = {
  type: TEXT,
  bits: TEXT,
  encoding: TEXT,
  prefix: TEXT,
  signed: FLAG,
  time: FLAG,
  count: TEXT,
  ...OUTPUT_OPTION,
};

/** How many bits of new IDs are made between two writes. */
const BATCH_BITS = 2 ** 18;

/** One random ID in 4,096 starts with two dashes. */
function isValue(arg: string): boolean {
  if (!arg.startsWith('--')) return isDashedValue(arg);
  if (arg === '--help' || Object.hasOwn(OPTIONS, arg.slice(2))) return false;
  return [Id16, Id32, Id64, Id128].some((type) => type.is(arg));
}

function standardType(name: string, args: Arguments): IdType {
  const names = [...ID_TYPES.keys()];
  const define = ID_TYPES.get(name);
  if (!define) throw unknown('type', name, names, `use ${names.join(', ')}`);
  args.refuse(['bits', 'encoding', ...(name === 'typeid' ? [] : ['prefix'])], name);
  return fromOptions(() => define(args.text('prefix') ?? ''));
}

async function ownType(args: Arguments): Promise<IdType> {
  const name = args.text('encoding') ?? 'base64url-nopad';
  const encoding = (await findFormat(name)).codec?.();
  if (!encoding)
    throw new UsageError(`${name} needs a label, so it cannot write an ID; see data-encoding list`);
  const bits = args.count('bits') ?? 64;
  return fromOptions(() =>
    defineId({ name: 'the ID', bits, encoding, prefix: args.text('prefix') }),
  );
}

const isTimed = (type: IdType): type is TimedIdType => 'timeOf' in type;

function* newIds(type: IdType, count: number): Iterable<string> {
  const create = isTimed(type) ? () => type.next() : () => type.random();
  const batchSize = Math.ceil(BATCH_BITS / type.bits);
  for (let left = count; left > 0; left -= batchSize) {
    yield Array.from({ length: Math.min(left, batchSize) }, () => `${create()}\n`).join('');
  }
}

/** The type of each TypeID by its own prefix. */
function typeIdFinder(): (text: string) => IdType {
  let type: IdType = defineTypeId('');
  return (text) => {
    const prefix = text.slice(0, text.lastIndexOf('_') + 1);
    if (prefix !== type.prefix) type = defineTypeId(prefix.slice(0, -1));
    return type;
  };
}

/** A UUID may be in any of its text forms. */
const parse = (type: IdType, text: string): Id =>
  'parseAny' in type ? Uuid.parseAny(text) : type.parse(text);

/** What `id decode` prints for an ID. */
function describer(type: IdType, args: Arguments): (own: IdType, id: Id) => string | bigint {
  if (!args.flag('time')) {
    return args.flag('signed') ? (own, id) => own.toSigned(id) : (own, id) => own.toUnsigned(id);
  }
  args.refuse(['signed'], '--time');
  if (type !== Uuid && !isTimed(type)) {
    throw new UsageError('--time needs an ID that holds one: --type uuidv7, ulid, ksuid or typeid');
  }
  return (own, id) => (isTimed(own) ? own.timeOf(id) : UuidV7.timeOf(id as Uuid)).toISOString();
}

export async function idCommand(argv: string[], io: Io): Promise<void> {
  const args = new Arguments(argv, OPTIONS, isValue);
  const action = args.choice('action', ['new', 'encode', 'decode']);
  const name = args.has('type') ? commandName(args.text('type')!) : undefined;
  const type = name === undefined ? await ownType(args) : standardType(name, args);

  if (action !== 'decode') args.refuse(['time'], `id ${action}`);
  if (action === 'new') {
    args.end(`use --type ${[...ID_TYPES.keys()].join('|')}, or --count N`);
    const ids = newIds(type, args.count('count') ?? 1);
    return withOutput(io, args.text('output'), undefined, (output) => writeBatches(ids, output));
  }
  args.refuse(['count'], `id ${action}`);
  if (action === 'encode')
    return convertValues(
      io,
      args,
      fromIntegers(type.bits, (value) => type.from(value)),
    );
  const typeOf = name === 'typeid' && !args.has('prefix') ? typeIdFinder() : () => type;
  const describe = describer(type, args);
  const reading = fromTexts(type.encoding, type.bits, (text) => {
    const own = typeOf(text);
    return describe(own, parse(own, text));
  });
  const keepsSpaces = type.prefix === '' ? reading.keepsSpaces : type.prefix.startsWith(' ');
  return convertValues(io, args, { ...reading, keepsSpaces });
}
