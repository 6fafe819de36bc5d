import { expect, test } from 'vitest';
import {
  inProject,
  loadTypeScript,
  readDeclarations,
  typeErrors,
} from '../support/declarations.js';

test("a user's code compiles, and each marked mistake does not", () => {
  const files = ['usage', 'integrations'].map((name) => inProject(`spec/package/${name}.ts`));
  expect(typeErrors(files)).toEqual([]);
});

test.each(['index', 'mini', 'testing'])(
  'the API of %s is as reported; `npm test -- -u` renews that',
  async (entry) => {
    const report = loadTypeScript()
      .createPrinter({ removeComments: true })
      .printFile(readDeclarations(entry));
    const oneNameALine = report.replace(/^export .*$/gm, (line) =>
      line.replace(/([{,]) /g, '$1\n    '),
    );
    await expect(oneNameALine).toMatchFileSnapshot(`api/${entry}.txt`);
  },
);
