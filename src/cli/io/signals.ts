// A listener runs only between steps of work. With none, a signal ends the process at once.

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** From now on, a signal that ends the process first runs `cleanUp`. */
export function cleanUpOnSignal(cleanUp: () => void): void {
  for (const signal of SIGNALS) {
    process.once(signal, () => {
      cleanUp();
      process.kill(process.pid, signal);
    });
  }
}

/** Lets the listener of a signal that has come run. One turn of the loop may be past its polling. */
export async function hearSignals(): Promise<void> {
  await new Promise(setImmediate);
  await new Promise(setImmediate);
}
