// Node can start many processes from one snapshot of a heap, with all the state that it holds.

import { IS_NODE } from './runtime.js';
import { attempt } from './self-test.js';

interface StartupSnapshot {
  isBuildingSnapshot(): boolean;
  addSerializeCallback(callback: () => void): void;
}

interface Globals {
  process?: { getBuiltinModule?: (name: string) => { startupSnapshot?: StartupSnapshot } };
}

/** Has `action` run just before the heap is saved, if this process is to become a snapshot. */
export function beforeSnapshot(action: () => void): void {
  // Other runtimes have a `v8` whose functions throw.
  attempt(() => {
    const snapshot = (globalThis as Globals).process?.getBuiltinModule?.('v8').startupSnapshot;
    if (snapshot?.isBuildingSnapshot()) snapshot.addSerializeCallback(action);
  });
}

/** Before Node 20.16, a library cannot tell whether a snapshot is being built. */
export const mayHideSnapshot = (): boolean =>
  IS_NODE && !(globalThis as Globals).process?.getBuiltinModule;
