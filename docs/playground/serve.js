// npm run playground -- [PORT]
import { context } from 'esbuild';
import { buildPlayground, DEFAULT_FOLDER } from './build.js';

const [port] = process.argv.slice(2);
buildPlayground(DEFAULT_FOLDER);
const options = {
  servedir: DEFAULT_FOLDER,
  host: '127.0.0.1',
  ...(port && { port: Number(port) }),
};
const server = await (await context({})).serve(options);
console.log(`The playground is at http://127.0.0.1:${server.port}/`);
