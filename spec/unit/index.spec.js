import { expect, test } from 'vitest';

// Imported inside the test, so that a fault at load is a failed test and not a file that never ran.
test('the package loads, and every preset is frozen and works', async () => {
  const presets = Object.values(await import('../../src/index.js')).filter(
    (value) => typeof value === 'object',
  );
  expect(presets).toHaveLength(55);
  for (const preset of presets) {
    expect(Object.isFrozen(preset)).toBe(true);
    if (preset.encodeText) expect(preset.decodeText(preset.encodeText('\0é'))).toBe('\0é');
    else if (preset.isValid) expect(preset.isValid('?')).toBe(false);
    else expect(preset.toSigned(preset.MAX)).toBe(-1n);
  }
});
