import { BASE32, BASE64, BASE64_MIME, createDecoder, createEncoder, HEX } from 'data-encoding';
import { noise } from '../../spec/support/values.js';
import { contest, flat, KiB, MiB } from '../measure.js';

const SIZE = 4 * MiB;
const CHUNK = 64 * KiB;

const cut = (whole, size = CHUNK) =>
  Array.from({ length: Math.ceil(whole.length / size) }, (_, i) =>
    whole.slice(i * size, (i + 1) * size),
  );

/** Each piece is dropped once it is made, as by a real stream. The check joins them all. */
function streamed(create, chunks, join) {
  function run(take = (piece) => typeof piece === 'string' && piece.charCodeAt(0)) {
    const coder = create();
    for (const chunk of chunks) take(coder.update(chunk));
    take(coder.final());
  }
  function result() {
    const pieces = [];
    run((piece) => pieces.push(piece));
    return join(pieces);
  }
  return { run, result };
}

export function* streams() {
  const bytes = noise(SIZE);
  const details = { size: SIZE, goals: [0.7, 0.7] };
  for (const [name, encoding] of Object.entries({ BASE64, BASE64_MIME, BASE32, HEX })) {
    const text = flat(encoding.encode(bytes));
    yield contest(`${name} in 64 KiB chunks, encode`, {
      expected: text,
      ours: streamed(
        () => createEncoder(encoding),
        cut(bytes),
        (pieces) => pieces.join(''),
      ),
      rivals: { 'one shot': () => encoding.encode(bytes) },
      others: {
        'a call for each': streamed(
          () => ({ update: encoding.encode, final: () => '' }),
          cut(bytes, CHUNK - (CHUNK % encoding.encodeAlign)),
          (pieces) => pieces.join(''),
        ),
      },
      ...details,
    });
    const join = (pieces) => Uint8Array.from(pieces.flatMap((piece) => [...piece]));
    yield contest(`${name} in 64 KiB chunks, decode`, {
      expected: bytes,
      ours: streamed(() => createDecoder(encoding), cut(text), join),
      rivals: { 'one shot': () => encoding.decode(text) },
      ...details,
    });
  }
}
