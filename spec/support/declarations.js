import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

/** The compiler is slow to load, and most who import this file have no use for it. */
export const loadTypeScript = () => createRequire(import.meta.url)('typescript');

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The built declarations of an entry point, parsed. */
export function readDeclarations(entry) {
  const ts = loadTypeScript();
  const path = inProject(`dist/${entry}.d.ts`);
  return ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
}

/** The compiler's complaints about a user's strict project of these files. */
export function typeErrors(paths, changes = {}) {
  const ts = loadTypeScript();
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
    ...changes,
  };
  return ts
    .getPreEmitDiagnostics(ts.createProgram(paths, options))
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
}
