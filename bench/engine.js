// Which floors apply. Only the benchmark goes by an engine's name: the library never does.

function nameEngine() {
  if (globalThis.process?.versions.node) return Uint8Array.fromHex ? 'newest' : 'node';
  if (navigator.userAgent.includes('Firefox/')) return 'firefox';
  return navigator.userAgent.includes('Chrome/') ? 'chromium' : 'webkit';
}

export const ENGINE = nameEngine();

/** This engine's `[floor, goal]`. One that has no floor of its own aims to be level. */
export const onThisEngine = (goals) => goals[ENGINE] ?? [0, 1];
