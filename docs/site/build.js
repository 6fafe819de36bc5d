// npm run site -- [FOLDER]

import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  Application,
  Comment,
  CommentTag,
  Converter,
  OptionDefaults,
  PageEvent,
  ReflectionKind,
  TSConfigReader,
} from 'typedoc';
import { buildPlayground, DEFAULT_FOLDER } from '../playground/build.js';
import { finishPage } from './page.js';
import { PAGES } from './pages.js';
import { declarationsOf, sectionsOf, writeSearch } from './search.js';
import { topicOf, TOPICS } from './topics.js';

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const ENTRIES = {
  index: 'data-encoding',
  mini: 'data-encoding/mini',
  testing: 'data-encoding/testing',
};

const OPTIONS = {
  name: 'data-encoding',
  // The published declarations, which leave out what is private.
  entryPoints: Object.keys(ENTRIES).map((entry) => inProject(`dist/${entry}.d.ts`)),
  tsconfig: inProject('docs/site/tsconfig.json'),
  readme: inProject('README.md'),
  projectDocuments: PAGES.map((page) => inProject(`docs/${page}.md`)),
  plugin: [fileURLToPath(import.meta.resolve('typedoc-plugin-missing-exports'))],
  placeInternalsInOwningModule: true,
  excludeExternals: true,
  categorizeByGroup: false,
  categoryOrder: ['Manual', 'Reference', ...TOPICS.map(([topic]) => topic)],
  useFirstParagraphOfCommentAsSummary: true,
  // The README and each page of the manual have a heading of their own.
  headings: { readme: false, document: false },
  excludePrivate: true,
  blockTags: [...OptionDefaults.blockTags, '@ts-ignore'],
  preservedTypeAnnotationTags: ['@throws'],
  excludeTags: ['@ts-ignore'],
  sortEntryPoints: false,
  sort: ['documents-first', 'source-order'],
  navigation: { includeCategories: true, includeFolders: false },
  navigationLinks: {
    Manual: '{base}index.html',
    Reference: '{base}modules/data-encoding.html',
    Playground: '{base}playground/index.html',
  },
  highlightLanguages: ['typescript', 'python', 'console', 'bash', 'sql'],
  lightHighlightTheme: 'github-light-high-contrast',
  darkHighlightTheme: 'github-dark-high-contrast',
  customCss: inProject('docs/site/style.css'),
  customJs: inProject('docs/site/client.js'),
  favicon: inProject('docs/site/icon.svg'),
  hideGenerator: true,
  disableSources: true,
  logLevel: 'Warn',
};

function putInCategory(reflection, text) {
  reflection.comment ??= new Comment();
  reflection.comment.blockTags.push(new CommentTag('@category', [{ kind: 'text', text }]));
}

function sortIntoTopics(_, reflection) {
  if (reflection.kindOf(ReflectionKind.Module)) {
    reflection.name = ENTRIES[reflection.name] ?? reflection.name;
    putInCategory(reflection, 'Reference');
  } else if (reflection.parent.kindOf(ReflectionKind.Module)) {
    putInCategory(reflection, topicOf(reflection.name));
  }
}

/** TypeDoc prints the type of a `@throws` with its braces, and runs it into the text. */
function spellThrownTypes({ project }) {
  const tags = Object.values(project.reflections).flatMap(
    ({ comment }) => comment?.blockTags ?? [],
  );
  for (const tag of tags.filter(({ typeAnnotation }) => typeAnnotation)) {
    const type = { kind: 'code', text: `\`${tag.typeAnnotation.slice(1, -1)}\`` };
    tag.content.unshift(type, { kind: 'text', text: ' ' });
    tag.typeAnnotation = undefined;
  }
}

/** A page takes its name from its heading, and not from its file. */
function addToManual(_, page) {
  page.frontmatter.file = basename(page.name);
  page.name = /^# (.*)/.exec(page.content[0].text)[1];
  page.frontmatter.category = 'Manual';
}

// npm runs a script in the project's root, wherever it was typed.
const folder = resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? DEFAULT_FOLDER);
const app = await Application.bootstrapWithPlugins(OPTIONS, [new TSConfigReader()]);
app.converter.on(Converter.EVENT_CREATE_DECLARATION, sortIntoTopics);
app.converter.on(Converter.EVENT_CREATE_DOCUMENT, addToManual);
app.converter.on(Converter.EVENT_RESOLVE_END, spellThrownTypes);
app.renderer.on(PageEvent.END, finishPage);
const searched = [];
app.renderer.on(PageEvent.END, (page) => {
  if (page.model.isDocument?.()) searched.push(...sectionsOf(page));
});
app.renderer.postRenderAsyncJobs.push(() =>
  writeSearch(folder, [...searched, ...declarationsOf(app.renderer.router)]),
);

const project = await app.convert();
if (!project) process.exit(1);
app.validate(project);
await app.generateDocs(project, folder);
await buildPlayground(join(folder, 'playground'), { isInSite: true });
if (app.logger.hasErrors() || app.logger.hasWarnings()) process.exit(1);
console.log(`The site is in ${folder}`);
