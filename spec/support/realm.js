import { buildSync } from 'esbuild';
import { inProject } from './declarations.js';

/** One script that leaves the built entry's exports in `library`, for a realm with no loader. */
export function scriptOf(entry) {
  const options = { entryPoints: [inProject(`dist/${entry}.js`)], globalName: 'library' };
  return buildSync({ ...options, bundle: true, write: false }).outputFiles[0].text;
}
