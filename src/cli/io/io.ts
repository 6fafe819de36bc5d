import type { EventEmitter } from 'node:events';
import type { Stats } from 'node:fs';

/** What the command asks about a file: its kind, its size, and whether it is another. */
export type FileStats = Pick<Stats, 'isFile' | 'isFIFO' | 'isSocket' | 'size' | 'dev' | 'ino'>;

/** An open file, pipe or terminal. Its methods throw the system's errors. */
export interface Stream {
  stat(): FileStats;
  isTerminal(): Promise<boolean>;
  /** Waits for some bytes and returns their count, which is 0 at the end. */
  readSync(buffer: Uint8Array): number;
  /** As `readSync`, but leaves this thread free while it waits. */
  read(buffer: Uint8Array): Promise<number>;
  /** Writes all of `data`. */
  writeSync(data: Uint8Array | string): void;
  /** As `writeSync`, but leaves this thread free while it waits. */
  write(bytes: Uint8Array): Promise<void>;
}

/** What a run needs of its process. Named files it opens and closes itself. */
export interface Io {
  /** The name that the program was started by, which a link may have made one of GNU's. */
  programName: string;
  env: Record<string, string | undefined>;
  stdin: Stream;
  stdout: Stream;
  stderr: Stream;
  /** Emits each signal under its name. */
  signals: Pick<EventEmitter, 'once' | 'off' | 'listenerCount'>;
  /** Ends the process by `signal`. */
  raise(signal: NodeJS.Signals): void;
  /** Switches the SIMD back end. The switch is global, so only the owner of the process sets it. */
  useSimd(isOn: boolean): void;
}
