import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** The outcome of `call` on a text of 3 MB, in a Node whose heap is only eight times that. */
function inSmallHeap(call, start, unit, end) {
  const source = `import { DATA_URL, PEM } from 'data-encoding';
    const [start, unit, end] = ${JSON.stringify([start, unit, end])};
    console.log(${call}(start + unit.repeat(3e6 / unit.length) + end).error?.kind ?? 'ok');`;
  const flags = ['--max-old-space-size=24', '--input-type=module', '-e', source];
  const { stdout, stderr } = spawnSync(process.execPath, flags, { encoding: 'utf8' });
  return stdout.trim() || stderr;
}

const [BEGIN, END] = ['-----BEGIN A-----\n', '-----END A-----'];

test.each([
  ['PEM', 'uneven spaces', BEGIN, 'A AAA \n', END, 'symbol'],
  ['PEM', 'one uneven line', BEGIN, ' AAAA\n', ` AAAAAAAA\n${END}`, 'ok'],
  ['PEM', 'only BEGIN lines', '', BEGIN, '', 'length'],
  ['PEM', 'markers in prose', '', 'a -----END\n', '', 'length'],
  ['PEM', 'damaged markers', '', '---END A--\n', '', 'length'],
  ['DATA_URL', 'uneven spaces', 'data:;base64,', 'A AAA \n', '', 'symbol'],
])('%s keeps nothing for each line or marker: %s', (name, _, start, unit, end, outcome) => {
  expect(inSmallHeap(`${name}.tryDecode`, start, unit, end)).toBe(outcome);
});
