import { codeOf } from '../failures.js';

const sleeper = new Int32Array(new SharedArrayBuffer(4));

/** Waits out EAGAIN, as another process may have made a shared pipe or terminal non-blocking. */
export function whenReady(transfer: () => number): number {
  for (let pause = 0.05; ; pause = Math.min(pause * 2, 20)) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(sleeper, 0, 0, pause);
    }
  }
}
