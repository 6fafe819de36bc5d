import './probe.js';
import { getBackends, setBackends } from 'data-encoding';
import { BACKENDS, calls } from '../../../support/probe.js';
import { ON_EACH_BACKEND, ONCE, WITH_MODERN_BUFFERS, WITH_WEB_APIS } from './checks.js';

/** Runs every check, and reports which back ends the runtime offers and which really ran. */
export async function conform({ webApis = true, modernBuffers = true, ...limits } = {}) {
  const report = { offered: getBackends(), used: {}, passed: 0, failures: [] };
  async function runAll(checks, suffix = '') {
    for (const [name, check] of Object.entries(checks)) {
      try {
        await check(limits);
        report.passed++;
      } catch (error) {
        report.failures.push(`${name}${suffix}: ${error}`);
      }
    }
  }
  for (const [name, backends] of Object.entries(BACKENDS)) {
    const before = { ...calls };
    setBackends(backends);
    await runAll({ ...ON_EACH_BACKEND, ...(modernBuffers && WITH_MODERN_BUFFERS) }, ` on ${name}`);
    report.used[name] = { simd: calls.simd > before.simd, native: calls.native > before.native };
  }
  await runAll({ ...ONCE, ...(webApis && WITH_WEB_APIS) });
  return report;
}
