import { OUTPUT, WINDOW } from '../backends/layout.js';
import { readString, type Text } from '../backends/text.js';
import { memory, viewOutput } from '../backends/workspace.js';
import type { Bytes, StrictCodec } from '../encoding/codec.js';
import { attempt } from '../encoding/error.js';
import { toBytes, toText } from '../encoding/input.js';
import { demandStringLength } from '../encoding/lengths.js';
import { compileDialect, type Base85Tables, type Dialect } from './dialect.js';
import { encodeGroups } from './encode.js';
import { Base85Reader } from './reader.js';

function encode(tables: Base85Tables, bytes: Uint8Array): string {
  demandStringLength(Math.ceil(bytes.length * 1.25));
  let text = '';
  encodeGroups(tables, bytes, (length) => (text += readString(length)));
  return text;
}

/** Decodes into `output`. Without one it counts, and a single window's bytes stay at `OUTPUT`. */
function run(tables: Base85Tables, text: Text, output?: Uint8Array): number {
  let written = 0;
  new Base85Reader(tables).push(text, true, (length) => {
    output?.set(viewOutput(length), written);
    written += length;
  });
  return written;
}

function decode(tables: Base85Tables, text: Text): Bytes {
  if (text.length <= (tables.adobe ? WINDOW / 4 : WINDOW)) {
    const length = run(tables, text);
    return memory.slice(OUTPUT, OUTPUT + length);
  }
  const result = new Uint8Array(
    tables.adobe ? run(tables, text) : Math.floor((text.length * 4) / 5),
  );
  run(tables, text, result);
  return result;
}

/** The tables are built on first use. */
export function defineBase85(dialect: Dialect): StrictCodec {
  let compiled: Base85Tables | undefined;
  const tables = (): Base85Tables => (compiled ??= compileDialect(dialect));
  return Object.freeze<StrictCodec>({
    encode: (bytes) => encode(tables(), toBytes(bytes)),
    decode: (text) => decode(tables(), toText(text)),
    tryDecode: (text) => attempt(() => decode(tables(), toText(text))),
    isValid: (text) => attempt(() => run(tables(), toText(text))).ok,
  });
}
