// Turns the built declarations and their doc comments into docs/reference.md.

import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { inProject, readDeclarations } from '../support/declarations.js';

export const REFERENCE = inProject('docs/reference.md');

const printer = ts.createPrinter({ removeComments: true });
const oneLine = (text = '') => text.replace(/\s+/g, ' ').trim();
const cell = (text) => text.replaceAll('|', '\\|');
const tableOf = (heading, rows) =>
  rows.length
    ? [
        `| ${heading} | |`,
        '| --- | --- |',
        ...rows.map((row) => `| ${row.map(cell).join(' | ')} |`),
      ].join('\n')
    : '';

const signatureOf = (node) =>
  oneLine(printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .replace(/^(declare |readonly )/, '')
    .replace(/;$/, '');

function docOf(node) {
  const { comment, tags = [] } = node.jsDoc?.at(-1) ?? {};
  const tagged = (name) => tags.filter(({ tagName }) => tagName.text === name);
  const throws = tagged('throws').map(
    (tag) => `Throws \`${tag.typeExpression.type.getText()}\` ${tag.comment}`,
  );
  return {
    text: oneLine([comment, ...throws].join(' ')),
    examples: tagged('example').map((tag) => `\`\`\`js\n${tag.comment}\n\`\`\``),
  };
}

const isPublic = (member) =>
  !(member.name && ts.isPrivateIdentifier(member.name)) &&
  !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier);

function describe(node, exported) {
  const { text, examples } = docOf(node);
  if (!node.members)
    return [`### ${node.name.text}`, `\`${signatureOf(node)}\``, text, ...examples];
  const parents = (node.heritageClauses ?? [])
    .flatMap(({ types }) => types.map(({ expression }) => expression.text))
    .filter((name) => exported.has(name))
    .map((name) => `It is a [\`${name}\`](#${name.toLowerCase()}).`);
  const members = node.members.filter(isPublic);
  const rows = members.map((member) => [`\`${signatureOf(member)}\``, docOf(member).text]);
  const memberExamples = members.flatMap((member) => docOf(member).examples);
  return [
    `### ${node.name.text}`,
    [text, ...parents].join(' '),
    tableOf('member', rows),
    ...examples,
    ...memberExamples,
  ];
}

function describeEntry(entry, title) {
  const { statements } = readDeclarations(entry);
  const exported = new Set(
    statements
      .filter(ts.isExportDeclaration)
      .flatMap(({ exportClause }) => exportClause.elements.map(({ name }) => name.text)),
  );
  const constants = new Map(
    statements
      .filter(ts.isVariableStatement)
      .map((node) => [node.declarationList.declarations[0].name.text, node]),
  );
  const rows = [...constants].map(([name, node]) => [
    `\`${name}\``,
    `${docOf(node).text} (\`${node.declarationList.declarations[0].type.getText()}\`)`,
  ]);
  const sections = statements
    .filter(({ name }) => exported.has(name?.text) && !constants.has(name.text))
    .sort((a, b) => a.name.text.localeCompare(b.name.text, 'en'))
    .flatMap((node) => describe(node, exported));
  return [
    `## ${title}`,
    ...sections,
    ...(rows.length ? ['### Presets', tableOf('constant', rows)] : []),
  ];
}

export async function buildReference() {
  const parts = [
    '# Reference',
    '`npm run reference` writes this page from the doc comments. Its examples leave out their imports.',
    ...describeEntry('index', 'data-encoding'),
    ...describeEntry('testing', 'data-encoding/testing'),
  ];
  return format(parts.filter(Boolean).join('\n\n'), {
    ...(await resolveConfig(REFERENCE)),
    filepath: REFERENCE,
  });
}
