// Positional notation by schoolbook division, one digit at a time.

export function radixModel(symbols) {
  const base = BigInt(symbols.length);
  function digits(value) {
    let text = '';
    for (; value; value /= base) text = symbols[Number(value % base)] + text;
    return text;
  }
  return {
    encodeInteger: (value) => digits(value) || symbols[0],
    encode(bytes) {
      const zeros = [...bytes, 1].findIndex(Boolean);
      return (
        symbols[0].repeat(zeros) +
        digits(bytes.reduce((value, byte) => value * 256n + BigInt(byte), 0n))
      );
    },
  };
}
