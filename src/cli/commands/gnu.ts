import {
  BASE32,
  BASE32HEX,
  BASE64,
  BASE64URL,
  HEXUPPER_PERMISSIVE,
  Specification,
} from '../../index.js';
import type { OpenCoder } from '../coders/coder.js';
import { readRequest, type Request } from '../gnu/arguments.js';
import { bitStreamCoder } from '../gnu/bit-streams.js';
import { skippingNonAscii } from '../gnu/garbage.js';
import type { Io } from '../io/io.js';
import { decode, encode } from '../transcode.js';

const BIT_STREAMS = {
  base64: () => BASE64.specification(),
  base64url: () => BASE64URL.specification(),
  base32: () => BASE32.specification(),
  base32hex: () => BASE32HEX.specification(),
  base16: () => HEXUPPER_PERMISSIVE.specification(),
  base2msbf: () => new Specification({ symbols: '01' }),
  base2lsbf: () => new Specification({ symbols: '01', bitOrder: 'lsb' }),
};

async function coderFor(request: Request): Promise<OpenCoder> {
  if (request.base === 'z85') return (await import('../gnu/z85.js')).z85Coder(request);
  if (request.base === 'base58') return (await import('../gnu/base58.js')).base58Coder(request);
  return bitStreamCoder(BIT_STREAMS[request.base](), request);
}

/** Does what GNU's `program` would, or returns what it would print instead. */
export async function gnuCommand(
  program: string,
  argv: string[],
  io: Io,
): Promise<'help' | 'version' | void> {
  const request = readRequest(program, argv, io.env.POSIXLY_CORRECT !== undefined);
  if (typeof request === 'string') return request;
  const open = await coderFor(request);
  const job = { open, inputPath: request.path, isStrict: true, isBare: true };
  if (!request.decodes) return encode(io, job);
  if (!request.ignoresGarbage) return decode(io, job);
  return decode(io, { ...job, open: (write) => skippingNonAscii(open(write)) });
}
