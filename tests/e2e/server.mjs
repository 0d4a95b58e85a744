// Serves the built app at the address given, and nothing outside that address's path.
import { createServer } from 'node:http';
import sirv from 'sirv';

const { hostname, port, pathname } = new URL(process.argv[2]);
const files = sirv(process.env.OPENPOINT_APP ?? 'dist/app', { dev: true });

createServer((request, response) => {
  if (!request.url.startsWith(pathname)) return void response.writeHead(404).end();
  request.url = request.url.slice(pathname.length - 1);
  files(request, response);
}).listen(Number(port), hostname);
