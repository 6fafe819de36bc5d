// The laws about what a decoder accepts.

import * as fc from 'fast-check';
import { DecodeError, type Codec, type StrictCodec } from '../index.js';
import {
  assert,
  assertEqual,
  callOf,
  mustEncode,
  read,
  sameBytes,
  textOf,
  type Reading,
} from './assertions.js';
import { isRequired, LONGEST } from './bounds.js';
import { bytesLaw, compresses, type Subject } from './bytes-law.js';
import { encodeIfTaken } from './codec-laws.js';
import { law, mapSeries, type Law } from './laws.js';
import { sampleSeries } from './long-inputs.js';
import { LONG_TEXT_EDITS, nearMisses, randomNearMisses } from './near-misses.js';
import { show, showThrown } from './show.js';
import { shorten } from './shrink.js';

/** Texts that the codec accepts: random ones, and those of the caller's examples. */
export interface ValidTexts {
  random: fc.Arbitrary<string>;
  known: string[];
}

/** A law about what `decode` makes of valid texts and of their near misses. */
function textLaw(
  { codec, bounds }: Subject,
  valid: ValidTexts,
  name: string,
  check: (text: string, reading: Reading) => void,
  groupCount = Infinity,
): Law {
  let wasHuge = false;
  return law<string>({
    name,
    random: fc.oneof(valid.random, randomNearMisses(valid.random)),
    *designed() {
      for (const group of nearMisses(codec, bounds, valid.known).slice(0, groupCount)) {
        for (const text of group) {
          yield text;
          // The edit changed a count, and the next ones in this text could ask for gigabytes.
          if (wasHuge) break;
        }
      }
    },
    series: () =>
      LONG_TEXT_EDITS.flatMap((edit) =>
        mapSeries(sampleSeries(bounds), (input) => edit(textOf(codec, input) ?? '')),
      ),
    check(text) {
      const reading = read(codec, text);
      wasHuge = (reading.bytes?.length ?? 0) > LONGEST;
      check(text, reading);
    },
    shrink: shorten,
  });
}

export const canonicityLaw = (subject: Subject, valid: ValidTexts): Law =>
  textLaw(subject, valid, 'canonicity', (text, { bytes }) => {
    if (!bytes || !isRequired(subject.bounds, bytes.length)) return;
    const input = Uint8Array.from(bytes);
    const written = mustEncode(subject.codec, input);
    assert(
      written === text,
      () => `decode(${show(text)}) gave ${show(input)}, whose canonical text is ${show(written)}`,
    );
  });

const showReading = ({ bytes, error }: Reading): string =>
  bytes ? `gave ${show(bytes)}` : `refused it (${showThrown(error)})`;

export function referenceLaws(subject: Subject, valid: ValidTexts, reference: Codec): Law[] {
  const { codec, bounds } = subject;
  const writing = bytesLaw(subject, 'reference', 'all', (input) => {
    const expected = textOf(reference, input);
    if (expected === undefined && input.length > bounds.required) return;
    const text = encodeIfTaken(codec, bounds, input);
    if (text === undefined) return;
    assert(expected !== undefined, () => `encode gave ${show(text)}, and the reference no text`);
    assertEqual('encode, unlike the reference,', text, expected!);
  });
  const reading = textLaw(subject, valid, 'reference', (text, { bytes, error }) => {
    // The two may share a buffer, which the second call would overwrite.
    const actual = { bytes: bytes && Uint8Array.from(bytes), error };
    const expected = read(reference, text);
    // The reference may take lengths that the codec does not.
    const agrees = actual.bytes
      ? !!expected.bytes && sameBytes(actual.bytes, expected.bytes)
      : !expected.bytes || !isRequired(bounds, expected.bytes.length);
    assert(
      agrees,
      () =>
        `decode(${show(text)}) ${showReading(actual)}, and the reference ${showReading(expected)}`,
    );
  });
  return [writing, reading];
}

type Checked = Codec & Partial<Pick<StrictCodec, 'isValid' | 'tryDecode'>>;

export function assertAgreement(codec: Checked, text: string, { bytes } = read(codec, text)): void {
  if (codec.isValid) assertEqual(callOf('isValid', text), codec.isValid(text), !!bytes);
  const result = codec.tryDecode?.(text);
  if (result) assertEqual(callOf('tryDecode', text), result.ok && result.value, bytes ?? false);
}

const AGREEMENT = 'isValid and tryDecode agree with decode';

/** A codec that wraps a user's own lets any error but a `DecodeError` through, from every method. */
function passesErrorOn(codec: Checked, text: string, { bytes, error }: Reading): boolean {
  if (bytes || error instanceof DecodeError) return false;
  try {
    codec.isValid?.(text);
    return false;
  } catch (again) {
    return showThrown(again) === showThrown(error);
  }
}

/** Near misses are tried only with `valid`. An `Encoding` has better texts, from its rules. */
export function agreementLaws(subject: Subject<Checked>, valid?: ValidTexts): Law[] {
  const { codec } = subject;
  if (!codec.isValid && !codec.tryDecode) return [];
  const written = bytesLaw(subject, AGREEMENT, 'sample', (input) => {
    const text = mustEncode(codec, input);
    for (const variant of [text, text.slice(1), `${text}\u0100`]) assertAgreement(codec, variant);
  });
  if (!valid || compresses(subject)) return [written];
  const check = (text: string, reading: Reading): void => {
    if (!passesErrorOn(codec, text, reading)) assertAgreement(codec, text, reading);
  };
  // This law decodes each text three times, so it takes only the near misses of the shortest ones.
  return [written, textLaw(subject, valid, AGREEMENT, check, 5)];
}
