import { readFileSync } from 'node:fs';

export function readVersion(): string {
  // Both src/cli/ and dist/cli/ are two folders below the manifest.
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
