const USAGE = {
  encode: 'data-encoding encode NAME [FILE] [-o FILE] [-w COLUMNS] [--each-line]',
  decode: 'data-encoding decode NAME [FILE] [-o FILE] [--strict] [--each-line]',
  detect: 'data-encoding detect [FILE]',
  spec: 'data-encoding spec NAME',
  list: 'data-encoding list',
  int: 'data-encoding int encode|decode NAME [VALUE...]',
  id: 'data-encoding id new|encode|decode [VALUE...] [--type TYPE]',
  base64: 'data-encoding base64 [OPTION...] [FILE]',
  base32: 'data-encoding base32 [OPTION...] [FILE]',
  basenc: 'data-encoding basenc --BASE [OPTION...] [FILE]',
};

const EXAMPLES = `Examples:
  data-encoding encode base32 photo.jpg -w 76 -o photo.txt
  data-encoding decode pem chain.pem --block 2 -o issuer.der
  echo aGVsbG8= | data-encoding detect
  data-encoding base64 -d key.txt > key.der
  data-encoding int encode base62 999 18446744073709551615
  data-encoding id new --type ulid
`;

const FILES = `Without FILE or VALUE, standard input is read.
  -o, --output FILE         write there; the file changes only on success
`;

const ENCODE = `encode turns bytes into text.
  -w, --wrap COLUMNS        end each line, and the last, with a newline
      --each-line           encode each line as one value, of up to 16 MiB
      --label TEXT          for bech32, bech32m, segwit, pem, data-url and multibase
      --witness-version N   segwit: from 0 to 16; the bytes are the program
`;

const DECODE = `decode turns text into bytes. It skips white space, and reads UTF-16 too.
      --strict              apply the format's own rules alone
      --each-line           decode each line as one value, and write it as one line
      --no-each-line        the lines are one wrapped text, even if they look like a list
  -f, --force               write binary even to a terminal
      --label TEXT          require this label; in pem, choose the block that has it
      --block N             pem: choose the Nth block, from 1
      --witness-version N   segwit: require this version
`;

const LIMITS = `Some formats read their whole input, up to a limit.
      --max-length BYTES    the longest value: 65536 in base36, base58 and base62,
                            and 16777216 in hex-colon, pem, data-url and multibase
      --limit CHARACTERS    bech32: the longest text (90)
      --words               bech32: each byte is a value of five bits
`;

const NAMES = `NAME is one of these. list shows a sample of each.
{names}
`;

const FIELDS = `Your own encoding: one of the first three in place of NAME. The rest also change a NAME.
      --radix CHARACTERS    any count of them, positional as base58 is
      --symbols CHARACTERS  2, 4, 8, 16, 32 or 64 of them
      --spec FILE.json
      --bit-order msb|lsb
  -p, --padding CHARACTER   or --no-padding
  -g, --ignore CHARACTERS   skipped when decoding
  -s, --separator TEXT      in place of the newline of --wrap
      --between             no separator after the last line
      --translate NEWOLD    read the first half as the second
      --ignore-case
      --no-check-trailing-bits, --no-require-padding, --no-allow-concatenation
`;

const DETECT = `detect guesses what a text of up to 16 MiB is. Each line is a reading, likeliest
first: its name, its label or an ID's time or -, its size in bytes, and its start as
text or hex. A near miss, such as an address with a typo, goes to standard error.
`;

const SPEC = 'spec prints the specification of a bit stream, as JSON for --spec.\n';

const LIST = 'list shows every NAME and TYPE, with a sample.\n';

const INT = `int is positional in base36, base58 and base62, and goes by bytes in the others.
      --radix CHARACTERS    your own digits, in place of NAME
      --bits N              the size of the value
      --width N             positional: pad on the left to N symbols
      --max-length BYTES    positional: the longest value (65536)
      --signed              take negative values; give it to decode too
      --layout LAYOUT       bytes, varint (Protocol Buffers) or sortable
      --endian big|little   bytes: their order
`;

const ID = `id makes new IDs, and turns integers into IDs and back.
      --type TYPE           uuid, uuidv7, short-uuid, ulid, ksuid or typeid; or else:
      --bits N (64), --encoding NAME (base64url-nopad)
      --prefix TEXT         also for typeid, without its "_"
      --signed              decode to the signed value, as an SQL BIGINT holds it
      --time                decode to the ID's time, in ISO 8601
      --count N             make N new IDs, in order if they hold a time
`;

const GNU = `base64, base32 and basenc are GNU's, with its exit status. So is a link of that name.
  -d, -D, --decode
  -i, --ignore-garbage      when decoding, skip all that is not in the alphabet
  -w, -b, --wrap COLUMNS    76 by default; 0 for no wrapping
      --base64, --base64url, --base58, --base32, --base32hex, --base16,
      --base2msbf, --base2lsbf, --z85: for basenc
`;

const RUST = `The Rust tool's flags, when there is no command. Decoding is then strict.
  printf fo | data-encoding -me -b64 -p=
  -m, --mode encode|decode|specification, or any prefix
  -b, --base 16|hex|32|32hex|64|64url, unpadded without -p; or --symbols
  -i, --input; -o, --output; --block; -p, --padding; -g, --ignore; -w, --width;
  -s, --separator; --translate; --ignore_trailing_bits; --least_significant_bit_first
`;

const END = `  -h, --help; help COMMAND; -v, --version
Exit status: 0, or 1 for bad data or I/O, or 2 for bad usage.
`;

const SECTIONS: Record<keyof typeof USAGE, string[]> = {
  encode: [FILES, ENCODE, LIMITS, FIELDS, NAMES],
  decode: [FILES, DECODE, LIMITS, FIELDS, NAMES],
  detect: [FILES, DETECT],
  spec: [SPEC, FIELDS],
  list: [LIST],
  int: [FILES, INT],
  id: [FILES, ID],
  base64: [GNU],
  base32: [GNU],
  basenc: [GNU],
};

/** The sections of each command's help. `{names}` stands for the list of them. */
export const TOPICS = new Map(
  Object.entries(SECTIONS).map(([name, sections]) => [
    name,
    [`Usage: ${USAGE[name as keyof typeof USAGE]}\n`, ...sections],
  ]),
);

export const OVERVIEW = [
  'Turns bytes and integers into text, and back.\n',
  `Usage:\n  ${Object.values(USAGE).join('\n  ')}\n`,
  ...[
    EXAMPLES,
    FILES,
    ENCODE,
    DECODE,
    LIMITS,
    FIELDS,
    NAMES,
    DETECT,
    SPEC,
    INT,
    ID,
    GNU,
    RUST,
    END,
  ],
];
