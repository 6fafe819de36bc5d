import { FOREIGN } from '../../host/strings.js';

/** How a text file was saved. */
interface Form {
  charset: 'utf-8' | 'utf-16le' | 'utf-16be';
  /** The length of its byte-order mark. */
  mark: number;
}

const PLAIN: Form = { charset: 'utf-8', mark: 0 };

/** With `nulIsForeign`, ASCII between NUL bytes can only be UTF-16, even without a mark. */
export function detectForm([a, b, c, d]: Uint8Array, nulIsForeign: boolean): Form {
  if (a === 0xef && b === 0xbb && c === 0xbf) return { charset: 'utf-8', mark: 3 };
  if (a === 0xff && b === 0xfe) return { charset: 'utf-16le', mark: 2 };
  if (a === 0xfe && b === 0xff) return { charset: 'utf-16be', mark: 2 };
  if (nulIsForeign && a && b === 0 && c !== 0 && !d) return { charset: 'utf-16le', mark: 0 };
  if (nulIsForeign && a === 0 && b && !c && d !== 0) return { charset: 'utf-16be', mark: 0 };
  return PLAIN;
}

const HEAD_LENGTH = 4;

/** Turns a saved text into one byte for each character, whatever its form. */
export class TextFile {
  #form: Form | undefined;
  #held: Uint8Array = new Uint8Array(0);
  #narrow = new Uint8Array(0);

  /** With `strict`, the bytes are the text. */
  constructor(
    readonly name: string,
    strict: boolean,
    readonly nulIsForeign: boolean,
  ) {
    if (strict) this.#form = PLAIN;
  }

  /** The byte offset in the file of the character at `position`. */
  offsetOf(position: number): number {
    const { mark, charset } = this.#form ?? PLAIN;
    return mark + position * (charset === 'utf-8' ? 1 : 2);
  }

  async *characters(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) yield this.#convert(chunk, false);
    if (!this.#form) yield this.#convert(new Uint8Array(0), true);
    if (this.#held.length) throw new Error(`${this.name} ends in the middle of a UTF-16 character`);
  }

  #convert(chunk: Uint8Array, last: boolean): Uint8Array {
    let bytes = this.#held.length ? Buffer.concat([this.#held, chunk]) : chunk;
    // A short line typed at a terminal is not made to wait.
    const isShortLine =
      bytes.length > 1 && bytes.at(-1) === 10 && bytes[0]! < 128 && !bytes.includes(0);
    if (!this.#form && (bytes.length >= HEAD_LENGTH || last || isShortLine)) {
      this.#form = detectForm(bytes, this.nulIsForeign);
      bytes = bytes.subarray(this.#form.mark);
    }
    const charset = this.#form?.charset;
    const ready = !charset ? 0 : charset === 'utf-8' ? bytes.length : bytes.length & -2;
    this.#held = new Uint8Array(bytes.subarray(ready));
    if (charset === 'utf-8') return bytes;

    if (this.#narrow.length < ready / 2) this.#narrow = new Uint8Array(ready / 2);
    const low = charset === 'utf-16le' ? 0 : 1;
    for (let i = 0; i < ready; i += 2)
      this.#narrow[i >> 1] = bytes[i + 1 - low] ? FOREIGN : bytes[i + low]!;
    return this.#narrow.subarray(0, ready / 2);
  }
}
