// npm run playground -- [PORT]
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';

const [port] = process.argv.slice(2);
// The page is static. It is served from the project's root, as it imports the build in dist/.
const server = await (
  await context({})
).serve({
  servedir: fileURLToPath(new URL('../..', import.meta.url)),
  host: '127.0.0.1',
  ...(port && { port: Number(port) }),
});
console.log(`The playground is at http://127.0.0.1:${server.port}/docs/playground/`);
