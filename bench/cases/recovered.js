// Common calls that once lost speed unnoticed. Their floors are to a release from before that.

import { BASE64, PEM, Uuid } from 'data-encoding';
import { noise } from '../../spec/support/values.js';
import { contest, flat, KiB, varied } from '../measure.js';
import { useAll } from './formats.js';

const GOALS = [0.9, 1.5];
const CERTIFICATE_SIZE = 1391;

export function* recovered() {
  useAll();
  const file = varied((seed) => flat(PEM.encode('CERTIFICATE', noise(CERTIFICATE_SIZE, seed))));
  yield contest('PEM.decode, a certificate', {
    expected: noise(CERTIFICATE_SIZE, 1),
    ours: (call) => PEM.decode(file(call)).bytes,
    goals: GOALS,
  });
  const id = varied((seed) => flat(Uuid.fromBytes(noise(16, seed))));
  yield contest('Uuid.parse', {
    expected: id(0),
    ours: (call) => Uuid.parse(id(call)),
    goals: GOALS,
  });
  const text = varied((seed) => flat(BASE64.encode(noise(KiB, seed))));
  yield contest('base64, 1 KiB, decode', {
    expected: noise(KiB, 1),
    ours: (call) => BASE64.decode(text(call)),
    goals: GOALS,
  });
}
