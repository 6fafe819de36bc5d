import { INPUT, OUTPUT, WINDOW } from '../backends/layout.js';
import { loadText, type Text } from '../backends/text.js';
import { claimMemory, fixed, memory, piece } from '../backends/workspace.js';
import { DecodeError, type DecodeErrorKind } from '../encoding/error.js';
import { explainForeign, explainPrefix } from '../encoding/hints.js';
import { IGNORED } from '../specification/alphabet.js';
import { ZERO_GROUP, type Base85Tables } from './dialect.js';

const GROUP_LIMIT = 0x1_0000_0000;
const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;
const TILDE = 0x7e;

/** Decodes base85 from any number of chunks. */
export class Base85Reader {
  /** Where each character of the unfinished group is. */
  readonly pending: number[] = [];
  #codes: number[] = [];
  #offset = 0;
  #read = 0;
  #written = 0;
  #at = OUTPUT;
  #head: Text = '';
  /** How far the text is through Adobe's frame, `<~` and `~>`, either of which may be missing. */
  #frame: 'start' | 'body' | 'closing' | 'closed' = 'start';
  #tildeAt = 0;

  constructor(readonly tables: Base85Tables) {}

  /** Decodes window by window. `take` gets the length of each piece while it lies at `OUTPUT`. */
  push(text: Text, last: boolean, take: (length: number) => void): void {
    // One character of ASCII85 may give four bytes.
    const step = this.tables.adobe ? WINDOW / 4 : WINDOW;
    if (!this.#offset) this.#head = text;
    let start = 0;
    do {
      this.#scan(piece(text, start, (start += step)));
      if (last && start >= text.length) this.#finish();
      const length = this.#at - OUTPUT;
      this.#written += length;
      this.#at = OUTPUT;
      take(length);
    } while (start < text.length);
    this.#head = '';
  }

  #scan(text: Text): void {
    claimMemory();
    loadText(text);
    const origin = this.#offset - INPUT;
    for (let from = INPUT, end = INPUT + text.length; from < end; from++) {
      if (!this.#codes.length && (this.#frame === 'start' || this.#frame === 'body')) {
        const groups = decodeGroups(this.tables, from, this.#at);
        if (groups) {
          from += groups * 5;
          this.#accept(groups * 4, origin + from);
        }
      }
      if (from < end) this.#step(memory[from]!, origin + from);
    }
    this.#offset += text.length;
  }

  #step(code: number, position: number): void {
    const { adobe, roles } = this.tables;
    const codes = this.#codes;
    if (this.#frame === 'closing') {
      if (code !== GREATER_THAN) throw this.#loneTilde();
      this.#frame = 'closed';
    } else if (roles[code] === IGNORED) {
      return;
    } else if (this.#frame === 'closed') {
      throw this.#error('symbol', position, 'nothing may follow ~>');
    } else if (adobe && code === TILDE) {
      const opens =
        this.#frame === 'start' && codes[0] === LESS_THAN && this.pending[0] === position - 1;
      if (opens) codes.length = this.pending.length = 0;
      this.#frame = opens ? 'body' : 'closing';
      this.#tildeAt = position;
    } else if (adobe && code === ZERO_GROUP && !codes.length) {
      fixed.words.setInt32(this.#at, 0);
      this.#accept(4, position + 1);
    } else {
      this.pending.push(position);
      if (codes.push(code) === 5) this.#closeGroup();
    }
  }

  #finish(): void {
    if (this.#codes.length) this.#closeGroup();
    if (this.#frame === 'closing') throw this.#loneTilde();
  }

  #closeGroup(): void {
    const { adobe, roles } = this.tables;
    const positions = this.pending;
    const codes = this.#codes;
    const bad = codes.findIndex((code) => roles[code]! < 0);
    const hint =
      adobe && codes[bad] === ZERO_GROUP
        ? 'found "z" inside a group'
        : explainForeign(roles, codes);
    if (codes.length === 1)
      throw this.#error('length', positions[0]!, hint || 'the last group has one character');
    if (bad >= 0)
      throw this.#error('symbol', positions[bad]!, explainPrefix(roles, this.#head) || hint);
    // The highest digit stands for each missing one, which makes up for what the encoder cut off.
    let group = 0;
    for (let i = 0; i < 5; i++) group = group * 85 + (i < codes.length ? roles[codes[i]!]! : 84);
    if (group >= GROUP_LIMIT)
      throw this.#error('range', positions[0]!, 'the group does not fit 32 bits');
    fixed.words.setUint32(this.#at, group);
    this.#accept(codes.length - 1, positions.at(-1)! + 1);
    codes.length = positions.length = 0;
  }

  #accept(bytes: number, read: number): void {
    this.#at += bytes;
    this.#read = read;
    if (this.#frame === 'start') this.#frame = 'body';
  }

  #loneTilde(): DecodeError {
    return this.#error('symbol', this.#tildeAt, 'found "~" without ">"');
  }

  #error(kind: DecodeErrorKind, position: number, hint: string): DecodeError {
    return new DecodeError(kind, position, hint, this.#read, this.#written + this.#at - OUTPUT);
  }
}

/** Decodes whole groups of plain symbols from `from` to `at`, and returns their count. */
function decodeGroups({ roles }: Base85Tables, from: number, at: number): number {
  const view = fixed.words;
  for (let groups = 0; ; groups++, from = (from + 5) | 0, at = (at + 4) | 0) {
    const text = view.getInt32(from, true);
    const a = roles[text & 255]!;
    const b = roles[(text >> 8) & 255]!;
    const c = roles[(text >> 16) & 255]!;
    const d = roles[text >>> 24]!;
    const e = roles[view.getUint8(from + 4)]!;
    const head = ((a * 85 + b) * 85 + c) * 85 + d;
    // 2^32 - 1 is 50529027 * 85. The few groups from there up are left to `closeGroup`.
    if ((a | b | c | d | e) < 0 || head >= 50529027) return groups;
    view.setInt32(at, (Math.imul(head, 85) + e) | 0);
  }
}
