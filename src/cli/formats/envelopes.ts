import { Fault, quote } from '../../for-command.js';
import {
  BASE64_FORGIVING,
  BECH32,
  BECH32M,
  DATA_URL,
  MULTIBASE,
  PEM,
  SEGWIT,
  type Bech32,
  type Envelope,
  type Labelled,
} from '../../index.js';
import type { Arguments } from '../arguments.js';
import { isWhiteSpace, SPACE, type Limit } from '../coders/coder.js';
import {
  RAISE_MAX_LENGTH,
  readWithout,
  textLimit,
  valueLimit,
  wholeDecoder,
  wholeEncoder,
} from '../coders/whole.js';
import { fromOptions, UsageError } from '../failures.js';
import { PlusWatch } from '../guards/lost-plus.js';
import { guardWholeValues } from '../guards/separate-values.js';
import type { Format } from './format.js';
import { choosePemBlock } from './pem-blocks.js';

const DEFAULT_MAX_LENGTH = 16 * 2 ** 20;

/** BIP-173's longest text. */
const DEFAULT_LIMIT = 90;

const limitOf = (args: Arguments): Limit =>
  valueLimit(args.count('max-length') ?? DEFAULT_MAX_LENGTH, RAISE_MAX_LENGTH);

/** `--label`, once `encode` has shown that the format can hold it. */
function takeLabel(args: Arguments, sample: string, encode: Envelope['encode']): string {
  const label = args.text('label');
  if (label === undefined) throw new UsageError(`a label is needed, as in --label ${sample}`);
  fromOptions(() => encode(label, new Uint8Array(0)));
  return label;
}

function requireLabel({ label, bytes }: Labelled, wanted: string | undefined): Uint8Array {
  if (wanted === undefined || wanted.toLowerCase() === label.toLowerCase()) return bytes;
  throw new Error(`the label is ${quote(label)}, not ${quote(wanted)}`);
}

/** The library refuses what was padded base64 before it lost a `+`. This also knows unpadded. */
function refuseLostPlusInUrl(text: Buffer): void {
  const comma = text.indexOf(',');
  const header = text.toString('latin1', 0, comma).trimEnd();
  if (!text.includes(SPACE) || !/; *base64$/i.test(header)) return;
  const fragment = text.indexOf('#');
  const watch = new PlusWatch(BASE64_FORGIVING, comma + 1);
  watch.see(text.subarray(comma + 1, fragment < 0 ? undefined : fragment), 0);
  const refusal = watch.finish('put each "+" back, or if the spaces mean nothing, use --strict');
  if (refusal) throw new Fault(refusal.kind, refusal.position, refusal.hint).toError();
}

function envelopeFormat(
  envelope: Envelope,
  sampleLabel: string,
  options: string[],
  charactersPerByte: number,
  decode: (text: Buffer, args: Arguments) => Uint8Array,
): Format {
  return {
    kind: 'envelope',
    options: ['label', 'max-length', ...options],
    sample: ['--label', sampleLabel],
    hasLines: envelope === PEM,
    encoder(args) {
      const label = takeLabel(args, sampleLabel, (...given) => envelope.encode(...given));
      return wholeEncoder(
        (bytes) => envelope.encode(label, bytes),
        limitOf(args),
        args.count('wrap'),
      );
    },
    decoder(args) {
      const limit = textLimit(limitOf(args), charactersPerByte);
      const open = wholeDecoder((text) => decode(text, args), limit);
      if (envelope === PEM) return open;
      // A space may be data: in the text of a URL, or in multibase's base45.
      const checked = guardWholeValues(open, args, '\t');
      return (write) => ({ ...checked(write), readsNonAscii: envelope === DATA_URL });
    },
  };
}

const decodePem = (text: Buffer, args: Arguments): Uint8Array =>
  choosePemBlock(text, args.text('label'), args.count('block'));

function decodeDataUrl(text: Buffer, args: Arguments): Uint8Array {
  const contents = DATA_URL.decode(text);
  if (!args.flag('strict')) refuseLostPlusInUrl(text);
  return requireLabel(contents, args.text('label'));
}

function decodeMultibase(text: Buffer, args: Arguments): Uint8Array {
  // A space is a symbol of base45, and may have been a "+" of base64.
  const keepsSpaces = /^[RmM]/.test(text.toString('latin1').trimStart());
  const isSkipped = (code: number): boolean =>
    !args.flag('strict') && isWhiteSpace(code) && !(keepsSpaces && code === SPACE);
  return requireLabel(
    readWithout(text, isSkipped, (kept) => MULTIBASE.decode(kept)),
    args.text('label'),
  );
}

function bech32Format(bech32: Bech32): Format {
  function settingsOf(args: Arguments): [options: { limit: number }, limit: Limit] {
    const limit = args.count('limit') ?? DEFAULT_LIMIT;
    if (limit === 0) throw new UsageError('--limit must be at least 1');
    return [{ limit }, { length: limit, description: `${limit} characters allow; raise --limit` }];
  }
  return {
    kind: 'envelope',
    options: ['label', 'limit', 'words', 'wrap'],
    sample: ['--label', 'note'],
    encoder(args) {
      const [options, limit] = settingsOf(args);
      const encode = (label: string, data: Uint8Array): string =>
        args.flag('words')
          ? bech32.encodeWords(label, data, options)
          : bech32.encode(label, data, options);
      const label = takeLabel(args, 'note', (given, none) => bech32.encode(given, none, options));
      return wholeEncoder((data) => encode(label, data), limit, args.count('wrap'));
    },
    decoder(args) {
      const [options, limit] = settingsOf(args);
      const isSkipped = args.flag('strict') ? () => false : isWhiteSpace;
      function decode(text: Uint8Array): Labelled {
        if (!args.flag('words')) return bech32.decode(text, options);
        const { label, words } = bech32.decodeWords(text, options);
        return { label, bytes: words };
      }
      const open = wholeDecoder(
        (text) => requireLabel(readWithout(text, isSkipped, decode), args.text('label')),
        textLimit(limit, 2),
      );
      return guardWholeValues(open, args);
    },
  };
}

/** The bytes are the program. A wrong version loses coins, so none is assumed. */
const segwit: Format = {
  kind: 'envelope',
  options: ['label', 'witness-version', 'wrap'],
  sample: ['--label', 'bc', '--witness-version', '1'],
  encoder(args) {
    const version = args.count('witness-version');
    if (version === undefined)
      throw new UsageError('a version is needed, as in --witness-version 0');
    const label = takeLabel(args, 'bc', (given) =>
      SEGWIT.encode(given, version, new Uint8Array(20)),
    );
    const limit = { length: 40, description: 'a program may be, 40 bytes' };
    return wholeEncoder((bytes) => SEGWIT.encode(label, version, bytes), limit, args.count('wrap'));
  },
  decoder(args) {
    const wanted = args.count('witness-version');
    const isSkipped = args.flag('strict') ? () => false : isWhiteSpace;
    function decode(text: Buffer): Uint8Array {
      const address = readWithout(text, isSkipped, (kept) => SEGWIT.decode(kept));
      if (address.version === (wanted ?? address.version))
        return requireLabel(address, args.text('label'));
      throw new Error(`the witness version is ${address.version}, not ${wanted}`);
    }
    const limit = textLimit({ length: DEFAULT_LIMIT, description: 'any address' }, 2);
    return guardWholeValues(wholeDecoder(decode, limit), args);
  },
};

export const ENVELOPES: Record<string, Format> = {
  BECH32: bech32Format(BECH32),
  BECH32M: bech32Format(BECH32M),
  SEGWIT: segwit,
  PEM: envelopeFormat(PEM, 'CERTIFICATE', ['block'], 2, decodePem),
  DATA_URL: envelopeFormat(DATA_URL, 'text/plain', ['wrap'], 3, decodeDataUrl),
  MULTIBASE: envelopeFormat(MULTIBASE, 'base58btc', ['wrap'], 9, decodeMultibase),
};
