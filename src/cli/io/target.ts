/** Where output goes, and what makes it final or undoes it. */
export interface Target {
  /** Unless it is a draft. */
  fd?: number;
  write(data: Uint8Array | string): void;
  commit?(): Promise<void>;
  discard?(): void;
}
