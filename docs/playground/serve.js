// npm run playground -- [PORT]
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';
import { buildPlayground } from './build.js';

/** Not `site/`, which may hold the whole site. */
const FOLDER = fileURLToPath(new URL('../../reports/playground', import.meta.url));

const [port] = process.argv.slice(2);
await buildPlayground(FOLDER);
const options = {
  servedir: FOLDER,
  host: '127.0.0.1',
  ...(port && { port: Number(port) }),
};
const server = await (await context({})).serve(options);
console.log(`The playground is at http://127.0.0.1:${server.port}/`);
