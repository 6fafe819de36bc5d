// The encoding and decoding rules, bit by bit, as slowly and plainly as they can be written. It
// shares no code with the library.

const BLOCK = { 1: 8, 2: 4, 3: 8, 4: 2, 5: 8, 6: 4 };

// Not `.at()`, as this also runs on runtimes without it.
const last = (list) => list[list.length - 1];

export function model(data) {
  const { symbols, padding = null, ignore = '', translate = { from: '', to: '' } } = data;
  const { checkTrailingBits = true, requirePadding = true, allowConcatenation = true } = data;
  const wrap = data.wrap?.width && data.wrap.separator ? data.wrap : null;
  const width = Math.round(Math.log2(symbols.length));
  const block = BLOCK[width];
  const ignored = ignore + (wrap?.separator ?? '');

  const ordered = (bits) => (data.bitOrder === 'lsb' ? [...bits].reverse().join('') : bits);
  const toBits = (value, size) => ordered(value.toString(2).padStart(size, '0'));
  const fromBits = (bits) => parseInt(ordered(bits), 2);
  const cut = (sequence, size) =>
    Array.from({ length: Math.ceil(sequence.length / size) }, (_, i) =>
      sequence.slice(i * size, (i + 1) * size),
    );

  const isWhole = (count) => (count * width) % 8 < width;
  const isValidLength = (length) =>
    padding && requirePadding ? length % block === 0 : isWhole(length);
  const largestValid = (length) => (isValidLength(length) ? length : largestValid(length - 1));

  function encode(bytes) {
    const bits = Array.from(bytes, (byte) => toBits(byte, 8)).join('');
    let text = cut(bits, width)
      .map((group) => symbols[fromBits(group.padEnd(width, '0'))])
      .join('');
    while (padding && text.length % block) text += padding;
    if (!wrap) return text;
    const ending = text && !wrap.between ? wrap.separator : '';
    return cut(text, wrap.width).join(wrap.separator) + ending;
  }

  /** The bytes in hex, or the error's fields. A stream skips the first rule. */
  function decode(text, { stream = false } = {}) {
    let hex = '';
    let read = 0;
    const fault = (kind, position) => ({ kind, position, read, written: hex.length / 2 });
    if (!stream && !ignored && !isValidLength(text.length))
      return fault('length', largestValid(text.length));

    const characters = text
      .split('')
      .map((written, position) => ({
        character: translate.to[translate.from.indexOf(written)] ?? written,
        position,
      }))
      .filter(({ character }) => !ignored.includes(character));

    let afterPadding = false;
    for (const group of cut(characters, block)) {
      const short = group.length < block;
      if (afterPadding && !allowConcatenation) return fault('padding', group[0].position);
      if (short && !isValidLength(group.length))
        return fault('length', group[largestValid(group.length)].position);

      const count = group.findLastIndex(({ character }) => character !== padding) + 1;
      afterPadding = count < group.length;
      if (afterPadding && (short || count === 0 || !isWhole(count)))
        return fault('padding', group[count].position);

      const body = group.slice(0, count);
      const invalid = body.find(({ character }) => !symbols.includes(character));
      if (invalid) return fault('symbol', invalid.position);

      const groups = cut(
        body.map(({ character }) => toBits(symbols.indexOf(character), width)).join(''),
        8,
      );
      const unused = last(groups).length < 8 ? groups.pop() : '';
      if (checkTrailingBits && unused.includes('1')) return fault('trailing', last(body).position);

      hex += groups.map((bits) => fromBits(bits).toString(16).padStart(2, '0')).join('');
      read = last(group).position + 1;
    }
    return hex;
  }

  return { encode, decode };
}
