import { expect, test } from 'vitest';

// Imported inside the test, so that a fault at load is a failed test and not a file that never ran.
test('the package loads, and every preset is frozen and works', async () => {
  const presets = Object.values(await import('../src/index.js')).filter(
    (value) => typeof value === 'object',
  );
  expect(presets).toHaveLength(39);
  for (const preset of presets) {
    expect(Object.isFrozen(preset)).toBe(true);
    if (preset.encode)
      expect(preset.decode(preset.encode(Uint8Array.of(0, 255)))).toEqual(Uint8Array.of(0, 255));
    else expect(preset.toSigned(preset.MAX)).toBe(-1n);
  }
});
