import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The built declarations of an entry point, parsed. */
export function readDeclarations(entry) {
  const path = inProject(`dist/${entry}.d.ts`);
  return ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
}

/** The compiler's complaints about a user's strict project of these files. */
export function typeErrors(paths, changes = {}) {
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
