import type { Chunks } from './input.js';

/** How a text file was saved. */
interface Form {
  charset: 'utf-8' | 'utf-16le' | 'utf-16be';
  /** The length of its byte-order mark. */
  mark: number;
}

const PLAIN: Form = { charset: 'utf-8', mark: 0 };

/** If NUL is invalid in the text, ASCII between NUL bytes can only be UTF-16, even without a mark. */
export function detectForm([a, b, c, d]: Uint8Array, isNulInvalid: boolean): Form {
  if (a === 0xef && b === 0xbb && c === 0xbf) return { charset: 'utf-8', mark: 3 };
  if (a === 0xff && b === 0xfe) return { charset: 'utf-16le', mark: 2 };
  if (a === 0xfe && b === 0xff) return { charset: 'utf-16be', mark: 2 };
  if (isNulInvalid && a && b === 0 && c !== 0 && !d) return { charset: 'utf-16le', mark: 0 };
  if (isNulInvalid && a === 0 && b && !c && d !== 0) return { charset: 'utf-16be', mark: 0 };
  return PLAIN;
}

const HEAD_LENGTH = 4;

/** Stands for a UTF-16 character past ASCII. It is invalid in every alphabet. */
const NON_ASCII = 255;

interface Options {
  /** Whether the bytes are the text, whatever they look like. */
  isStrict?: boolean;
  mayHoldNul?: boolean;
  /** Whether to refuse UTF-16 past ASCII, which would otherwise become `NON_ASCII`. */
  keepsNonAscii?: boolean;
}

/** Turns a saved text into one byte for each character, whatever its form. */
export class TextFile {
  #form: Form | undefined;
  #held = Buffer.alloc(0);
  #narrow = Buffer.alloc(0);

  constructor(
    readonly name: string,
    private readonly options: Options = {},
  ) {
    if (options.isStrict) this.#form = PLAIN;
  }

  /** The byte offset in the file of the character at `position`. */
  offsetOf(position: number): number {
    const { mark, charset } = this.#form ?? PLAIN;
    return mark + position * (charset === 'utf-8' ? 1 : 2);
  }

  async *characters(chunks: Chunks): Chunks {
    for await (const chunk of chunks) yield this.#convert(chunk, false);
    if (!this.#form) yield this.#convert(Buffer.alloc(0), true);
    if (this.#held.length) throw new Error(`${this.name} ends in the middle of a UTF-16 character`);
  }

  #convert(chunk: Buffer, isLast: boolean): Buffer {
    let bytes = this.#held.length ? Buffer.concat([this.#held, chunk]) : chunk;
    // A short line typed at a terminal is not made to wait.
    const isShortLine =
      bytes.length > 1 && bytes.at(-1) === 10 && bytes[0]! < 128 && !bytes.includes(0);
    if (!this.#form && (bytes.length >= HEAD_LENGTH || isLast || isShortLine)) {
      this.#form = detectForm(bytes, !this.options.mayHoldNul);
      bytes = bytes.subarray(this.#form.mark);
    }
    const charset = this.#form?.charset;
    if (charset === 'utf-8') {
      this.#held = Buffer.alloc(0);
      return bytes;
    }
    const ready = charset ? bytes.length - (bytes.length % 2) : 0;
    this.#held = Buffer.from(bytes.subarray(ready));
    return this.#narrowDown(bytes.subarray(0, ready), charset === 'utf-16le');
  }

  #narrowDown(units: Buffer, isLittleEndian: boolean): Buffer {
    const length = units.length / 2;
    if (this.#narrow.length < length) this.#narrow = Buffer.alloc(length);
    const view = new DataView(units.buffer, units.byteOffset, units.length);
    for (let i = 0; i < length; i++) {
      const unit = view.getUint16(i * 2, isLittleEndian);
      this.#narrow[i] = unit < 128 ? unit : NON_ASCII;
    }
    const text = this.#narrow.subarray(0, length);
    if (this.options.keepsNonAscii && text.includes(NON_ASCII)) {
      throw new Error(`${this.name} is UTF-16 with characters past ASCII; save it as UTF-8`);
    }
    return text;
  }
}
