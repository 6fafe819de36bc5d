// Base85 by its definition, for texts of plain symbols.

export function base85Model(symbols, zeroGroup) {
  function encodeGroup(bytes) {
    const value = [0, 1, 2, 3].reduce((sum, i) => sum * 256 + (bytes[i] ?? 0), 0);
    if (zeroGroup && !value && bytes.length === 4) return zeroGroup;
    return [4, 3, 2, 1, 0]
      .map((place) => symbols[Math.floor(value / 85 ** place) % 85])
      .join('')
      .slice(0, bytes.length + 1);
  }

  function decode(text) {
    let hex = '';
    for (let read = 0; read < text.length; read += 5) {
      const fault = (kind, position) => ({ kind, position, read, written: hex.length / 2 });
      const digits = text
        .slice(read, read + 5)
        .split('')
        .map((character) => symbols.indexOf(character));
      if (digits.length === 1) return fault('length', read);
      if (digits.includes(-1)) return fault('symbol', read + digits.indexOf(-1));
      const value = [0, 1, 2, 3, 4].reduce((sum, i) => sum * 85 + (digits[i] ?? 84), 0);
      if (value >= 2 ** 32) return fault('range', read);
      hex += value
        .toString(16)
        .padStart(8, '0')
        .slice(0, 2 * digits.length - 2);
    }
    return hex;
  }

  const groups = (bytes) =>
    Array.from({ length: Math.ceil(bytes.length / 4) }, (_, i) => bytes.subarray(4 * i, 4 * i + 4));
  return { encode: (bytes) => groups(bytes).map(encodeGroup).join(''), decode };
}
