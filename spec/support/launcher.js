import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll } from 'vitest';

const quote = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/**
 * Runs programs in the directory of `path` through one shell, for tests that need hundreds of them.
 * A small shell starts a program ten times as fast as a large Node process does.
 */
export function useLauncher(path) {
  let shell;
  beforeAll(() => {
    shell = spawn('sh', { stdio: ['pipe', 'pipe', 'inherit'] });
  });
  afterAll(async () => {
    shell.stdin.end();
    await once(shell, 'exit');
  });
  return async (argv, input = '') => {
    writeFileSync(path('.stdin'), input);
    const command = `${argv.map(quote).join(' ')} < .stdin > .stdout 2> /dev/null`;
    shell.stdin.write(`cd ${quote(path())} && ${command}; echo $?\n`);
    const [status] = await once(shell.stdout, 'data');
    return { status: Number(`${status}`), bytes: readFileSync(path('.stdout')) };
  };
}
