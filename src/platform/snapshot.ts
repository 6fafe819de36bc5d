// Node can start many processes from one snapshot of a heap, with all the state that it holds.

import { isNode } from './runtime.js';
import { attempt } from './self-test.js';

interface StartupSnapshot {
  isBuildingSnapshot(): boolean;
  addSerializeCallback(callback: () => void): void;
}

interface Host {
  process?: { getBuiltinModule?: (name: string) => { startupSnapshot?: StartupSnapshot } };
}

/** Has `action` run just before the heap is saved, if this process is to become a snapshot. */
export function beforeSnapshot(action: () => void): void {
  // Other runtimes have a `v8` whose functions throw.
  attempt(() => {
    const snapshot = (globalThis as Host).process?.getBuiltinModule?.('v8').startupSnapshot;
    if (snapshot?.isBuildingSnapshot()) snapshot.addSerializeCallback(action);
  });
}

/** Before Node 20.16, a library cannot ask. */
export const mayHideSnapshot = (): boolean =>
  isNode() && !(globalThis as Host).process?.getBuiltinModule;
