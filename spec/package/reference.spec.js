// The site's reference is made from the doc comments of the published declarations.

import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import * as library from '../../src/index.js';
import * as mini from '../../src/mini/index.js';
import * as kit from '../../src/testing/index.js';
import { readDeclarations } from '../support/declarations.js';

/** Each declaration of an entry point, with its doc comment's summary and examples. */
function commentsOf(entry) {
  return readDeclarations(entry).statements.flatMap((statement) => {
    const isConstant = ts.isVariableStatement(statement);
    const name = (isConstant ? statement.declarationList.declarations[0] : statement).name?.text;
    const { comment, tags = [] } = statement.jsDoc?.at(-1) ?? {};
    const examples = tags.filter(({ tagName }) => tagName.text === 'example');
    const example = examples.map((tag) => ts.getTextOfJSDocComment(tag.comment)).join('\n');
    return name ? [{ name, isConstant, summary: ts.getTextOfJSDocComment(comment), example }] : [];
  });
}

describe.each([
  ['index', library],
  ['mini', mini],
  ['testing', kit],
])('in %s', (entry, module) => {
  const comments = commentsOf(entry);
  const namesOf = (list) => list.map(({ name }) => name);

  test('each export, and each type that one names, says what it is for', () => {
    expect(namesOf(comments)).toEqual(expect.arrayContaining(Object.keys(module)));
    expect(namesOf(comments.filter(({ summary }) => !summary))).toEqual([]);
  });

  // docs.spec.js runs the examples, and checks the value after each `// =>`.
  test('each constant has an example that uses it and shows a result', () => {
    const isShown = ({ name, example }) =>
      new RegExp(`\\b${name}\\b`).test(example) && example.includes('// =>');
    const constants = Object.keys(module).filter((name) => typeof module[name] !== 'function');
    const shown = namesOf(comments.filter((one) => one.isConstant && isShown(one)));
    expect(constants.filter((name) => !shown.includes(name))).toEqual([]);
  });
});
