// TypeDoc's search knows a page of the manual only as a whole, and puts a helper type level with it.
// This writes an index in its place, in the same form, with a row for each section.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import lunr from 'lunr';
import { Comment, ReflectionKind } from 'typedoc';

/** How much a match counts, by what it is in. An exact name leads whatever its weight. */
const WEIGHTS = { section: 4, value: 2, type: 0.7, member: 0.7 };

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

const textOf = (html) =>
  html.replace(/<[^>]*>/g, '').replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => ENTITIES[name]);

/** The entries of a rendered page of the manual, one for each heading. */
export function sectionsOf({ model, url, contents }) {
  const [body] = /<h1.*(?=<div class="col-sidebar")/s.exec(contents);
  return body.split(/(?=<h[1-4] )/).map((section) => {
    const [heading, level, id] = /^<h(\d)[^>]* id="([^"]*)".*?<\/h\1>/s.exec(section);
    const title = textOf(heading);
    const name = level === '1' ? title : `${model.name} › ${title}`;
    const row = { kind: ReflectionKind.Document, name, url: `${url}#${id}` };
    return { row, title, text: textOf(section), weight: WEIGHTS.section };
  });
}

function weightOf(declaration) {
  if (!declaration.parent.kindOf(ReflectionKind.Module)) return WEIGHTS.member;
  const isType = declaration.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias);
  return isType ? WEIGHTS.type : WEIGHTS.value;
}

/** The entries of the reference, one for each export and each member. */
export const declarationsOf = (router) =>
  router
    .getLinkTargets()
    .filter((target) => target.isDeclaration?.() && !target.parent.isProject())
    .map((declaration) => {
      const { kind, name, parent, comment = declaration.signatures?.[0].comment } = declaration;
      const row = { kind, name, url: router.getFullUrl(declaration), parent: parent.getFullName() };
      const text = Comment.combineDisplayParts(comment?.summary);
      return { row, title: name, text, weight: weightOf(declaration) };
    });

export function writeSearchIndex(folder, entries) {
  const builder = new lunr.Builder();
  builder.field('title', { boost: 3 });
  builder.field('text');
  const wordsOf = (text) => text.match(/\w+/g) ?? [];
  entries.forEach(({ title, text, weight }, id) =>
    builder.add({ id, title: wordsOf(title), text: wordsOf(text) }, { boost: weight }),
  );
  const data = { rows: entries.map(({ row }) => row), index: builder.build() };
  const packed = deflateSync(JSON.stringify(data)).toString('base64');
  writeFileSync(join(folder, 'assets/search.js'), `window.searchData = "${packed}";`);
}
