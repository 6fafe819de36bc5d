// The examples of the README, the manual and the doc comments.

import { readdirSync, readFileSync } from 'node:fs';
import * as library from '../../dist/index.js';
import * as kit from '../../dist/testing.js';
import { inProject } from '../support/declarations.js';

export const read = (path) => readFileSync(inProject(path), 'utf8');

const filesIn = (folder, ending, recursive) =>
  readdirSync(inProject(folder), { recursive })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

export const PAGES = ['README.md', ...filesIn('docs', '.md', false)];

const inPage = (page) =>
  [...read(page).matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code], i) => ({
    page,
    number: i + 1,
    language,
    code,
  }));

/** A doc comment leaves its imports out. */
function importsFor(code, entry) {
  const importing = (module, from) => {
    const names = Object.keys(module).filter((name) => new RegExp(`\\b${name}\\b`).test(code));
    return names.length > 0 ? `import { ${names.join(', ')} } from '${from}';\n` : '';
  };
  const fastCheck = /\bfc\./.test(code) ? "import * as fc from 'fast-check';\n" : '';
  return fastCheck + importing(library, entry) + importing(kit, 'data-encoding/testing');
}

const inComments = (page) =>
  [...read(page).matchAll(/@example\n(.*?)\*\//gs)].map(([, lines], i) => {
    const code = lines.replace(/^ *\* ?/gm, '');
    const entry = page.startsWith('src/mini/') ? 'data-encoding/mini' : 'data-encoding';
    return { page, number: i + 1, language: 'ts', code: importsFor(code, entry) + code };
  });

export const EXAMPLES = [
  ...PAGES.flatMap(inPage),
  ...filesIn('src', '.ts', true).flatMap(inComments),
];

export const examplesIn = (...languages) =>
  EXAMPLES.filter(({ language }) => languages.includes(language));
