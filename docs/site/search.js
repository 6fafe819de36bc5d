// TypeDoc's search knows a page of the manual only as a whole, and ranks a helper type level with
// it. This lists each section and each declaration, and puts search-client.js in its place.

import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { Comment, ReflectionKind } from 'typedoc';
import { SUMMARIES } from './pages.js';

/** How much a match counts, by what it is in. */
const WEIGHTS = { section: 4, background: 1, value: 1.5, type: 0.5, member: 0.3 };

/** These pages are about the library, and the others about a user's task. */
const BACKGROUND = ['architecture', 'contributing', 'performance'];

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

const textOf = (html) =>
  html.replace(/<[^>]*>/g, '').replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => ENTITIES[name]);

/** The entries of a rendered page of the manual, one for each heading. */
export function sectionsOf({ model, url, contents }) {
  const [body] = /<h1.*(?=<div class="col-sidebar")/s.exec(contents);
  const page = model.frontmatter.file;
  const weight = BACKGROUND.includes(page) ? WEIGHTS.background : WEIGHTS.section;
  return body.split(/(?=<h[1-4] )/).map((section) => {
    const [heading, level, id] = /^<h(\d)[^>]* id="([^"]*)".*?<\/h\1>/s.exec(section);
    const name = textOf(heading);
    const [place, summary] = level === '1' ? ['', SUMMARIES.get(page)] : [`${model.name} › `];
    const text = textOf(section.replace(/<br\/?>/g, ' '));
    const title = `${name} ${summary ?? ''}`;
    return { place, name, url: `${url}#${id}`, title, text, weight };
  });
}

function weightOf(declaration) {
  const isType = declaration.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias);
  return isType ? WEIGHTS.type : WEIGHTS.value;
}

/** The entries of the reference, one for each export and each member. */
export const declarationsOf = (router) =>
  router
    .getLinkTargets()
    .filter((target) => target.isDeclaration?.() && !target.parent.isProject())
    .map((declaration) => {
      const { name, parent, comment = declaration.signatures?.[0].comment } = declaration;
      const isExport = parent.kindOf(ReflectionKind.Module);
      return {
        place: parent.getFullName() + (isExport ? ' › ' : '.'),
        name,
        url: router.getFullUrl(declaration),
        title: name,
        text: Comment.combineDisplayParts(comment?.summary),
        weight: isExport ? weightOf(declaration) : WEIGHTS.member,
        isExport,
      };
    });

const near = (path) => fileURLToPath(new URL(path, import.meta.url));

export async function writeSearch(folder, entries) {
  await build({
    entryPoints: [near('search-client.js')],
    outfile: join(folder, 'assets/search.js'),
    define: { ENTRIES: JSON.stringify(entries) },
    bundle: true,
    minify: true,
  });
  cpSync(near('node_modules/minisearch/LICENSE.txt'), join(folder, 'licenses/minisearch.txt'));
}
