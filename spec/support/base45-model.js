// RFC 9285, as plainly as it can be written.

const SYMBOLS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:';

export const base45Model = {
  encode(bytes) {
    let text = '';
    for (let at = 0; at < bytes.length; at += 2) {
      const group = bytes.subarray(at, at + 2);
      let value = group.reduce((sum, byte) => sum * 256 + byte, 0);
      for (let digit = 0; digit <= group.length; digit++) {
        text += SYMBOLS[value % 45];
        value = Math.floor(value / 45);
      }
    }
    return text;
  },
};
