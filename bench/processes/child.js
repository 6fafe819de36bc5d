import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ROOT } from '../releases.js';

export const CLI = fileURLToPath(new URL('../../dist/cli/main.cjs', import.meta.url));

/** The command's peak memory, whatever its input. */
export const MAX_COMMAND_MIB = 120;

/** For `--import`. Linux counts a parent's memory in a child's `maxRSS`, but not in this figure. */
export const PRINT_PEAK =
  'data:text/javascript,import fs from "fs";process.on("exit",()=>console.error(fs.existsSync("/proc/self/status")?/VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status"))[1]:process.resourceUsage().maxRSS))'.replace(
    '?',
    '%3F',
  );

/**
 * Runs `work(library, ...args)` in a fresh Node, and returns its result, or `undefined` if it
 * outlasts `timeout` milliseconds or fills its heap. `work` is sent as source, so it sees only its
 * arguments.
 */
export function inChild(work, args, { flags = [], timeout, folder = ROOT } = {}) {
  const source = `const start = performance.now();
    const library = await import('data-encoding');
    const importMs = performance.now() - start;
    console.log(JSON.stringify(await (${work})({ ...library, importMs }, ...${JSON.stringify(args)})));`;
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    ['--expose-gc', ...flags, '--input-type=module', '-e', source],
    { cwd: folder, encoding: 'utf8', timeout },
  );
  if (error?.code === 'ETIMEDOUT' || stderr.includes('heap out of memory')) return undefined;
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
