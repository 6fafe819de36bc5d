export const HELP = `Turns bytes and integers into text, and back.

Usage:
  data-encoding encode NAME [FILE] [-o FILE] [-w COLUMNS]
  data-encoding decode NAME [FILE] [-o FILE] [--strict] [--force]
  data-encoding spec NAME                    the specification, as JSON for --spec
  data-encoding list                         every NAME, with a sample
  data-encoding int encode|decode NAME [VALUE...]
  data-encoding id new|encode|decode [VALUE...]

Examples:
  data-encoding encode base32 photo.jpg -w 76 -o photo.txt
  data-encoding decode base64 key.txt -o key.der
  printf hi | data-encoding encode --symbols 01234567 --padding =
  data-encoding int encode base62 999 18446744073709551615
  data-encoding id decode kjsG-f3NhxI --signed

Without FILE or VALUE, standard input is read.
  -o, --output FILE         write there; the file changes only on success
  -w, --wrap COLUMNS        end each line, and the last, with a newline
      --strict              skip no white space or byte-order mark, read no UTF-16
  -f, --force               write binary even to a terminal
      --max-length BYTES    the longest value in a positional base (65536)

Your own encoding: --symbols or --spec in place of NAME. The rest also change a NAME.
      --symbols CHARACTERS  2, 4, 8, 16, 32 or 64 of them
      --spec FILE.json
      --bit-order msb|lsb
  -p, --padding CHARACTER   or --no-padding
  -g, --ignore CHARACTERS   skipped when decoding
  -s, --separator TEXT      in place of the newline of --wrap
      --translate NEWOLD    read the first half as the second
      --ignore-case
      --no-check-trailing-bits, --no-require-padding, --no-allow-concatenation

int is positional in base36, base58 and base62, and goes by bytes in the others.
      --bits N              the size of the value
      --width N             positional: pad on the left to N symbols
      --signed              bytes: two's complement
      --endian big|little   bytes: their order

id
      --bits N (64), --encoding NAME (base64url-nopad), --prefix TEXT
      --signed              decode to the signed value, as an SQL BIGINT holds it
      --count N             make N new IDs

The Rust tool's flags, when there is no command. Decoding is then strict.
  printf fo | data-encoding -me -b64 -p=
  -m, --mode encode|decode|specification, or any prefix
  -b, --base 16|hex|32|32hex|64|64url, unpadded without -p; or --symbols
  -i, --input; -o, --output; --block; -p, --padding; -g, --ignore; -w, --width;
  -s, --separator; --translate; --ignore_trailing_bits; --least_significant_bit_first

  -h, --help; -v, --version
Exit status: 0, or 1 for bad data or I/O, or 2 for bad usage.
`;
