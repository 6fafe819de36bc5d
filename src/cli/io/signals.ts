// A listener runs only between steps of work. With none, a signal ends the process at once.

import type { Io } from './io.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Runs `cleanUp` before a signal ends the process. Returns a function that stops listening. */
export function cleanUpOnSignal(io: Io, cleanUp: () => void): () => void {
  const listeners = SIGNALS.map((signal) => {
    const listener = (): void => {
      cleanUp();
      io.raise(signal);
    };
    io.signals.once(signal, listener);
    return [signal, listener] as const;
  });
  return () => listeners.forEach(([signal, listener]) => io.signals.off(signal, listener));
}

export const hasSignalListener = (io: Io): boolean => io.signals.listenerCount('SIGINT') > 0;

/** Lets the listener of a pending signal run. One turn of the event loop may be past its polling. */
export async function yieldToSignals(): Promise<void> {
  await new Promise(setImmediate);
  await new Promise(setImmediate);
}
