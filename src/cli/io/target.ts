import type { Stream } from './io.js';

/** Where output goes. */
export interface Target {
  /** Absent for a temporary file, which nobody sees until it is complete. */
  stream?: Stream;
  write(data: Uint8Array | string): void;
  /** Makes the output final. */
  commit?(): Promise<void>;
  /** Releases all that the target holds, and drops output that was not committed. */
  close?(): void;
}
