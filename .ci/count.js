// Prints the run's last line. A step that fails without a failed test counts as one failure.
import { existsSync, readFileSync } from 'node:fs';

const read = (name) =>
  existsSync(`reports/ci/${name}`) ? readFileSync(`reports/ci/${name}`, 'utf8') : '';
const reportOf = (step) => JSON.parse(read(`${step}.json`) || '{}');
const total = (field) =>
  ['tests', 'peers', 'runtimes'].reduce((sum, step) => sum + (reportOf(step)[field] ?? 0), 0);

const steps = read('failed-steps').split('\n').filter(Boolean);
const failed = steps.reduce((sum, step) => sum + (reportOf(step).numFailedTests || 1), 0);
if (steps.length) console.log(`failed steps: ${steps.join(', ')}`);
if (total('numPendingTests')) console.log(`${total('numPendingTests')} skipped`);
console.log(`${total('numPassedTests')} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
