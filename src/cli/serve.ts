import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { APP_FOLDER } from '../node/paths';
import { UsageError } from './exit';
import { print } from './output';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 4173;
const ANY_PORT = 0;

const PORT_REFUSALS: Partial<Record<string, string>> = {
  EADDRINUSE: 'is in use',
  EACCES: 'needs rights that you lack',
};

export async function runServe(port?: number): Promise<void> {
  if (!existsSync(join(APP_FOLDER, 'index.html')))
    throw new UsageError('The app is not built. Run npm run build.');
  // `dev` looks each file up when it is asked for, so that a rebuild does not break a running server.
  const server = createServer(sirv(APP_FOLDER, { dev: true, etag: true }));
  if (port === undefined) await listen(server, DEFAULT_PORT).catch(() => listen(server, ANY_PORT));
  else await listen(server, port);
  print(`Openpoint is at http://${HOST}:${(server.address() as AddressInfo).port}/ (Ctrl-C stops it)`);
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    const refusal = PORT_REFUSALS[(error as NodeJS.ErrnoException).code ?? ''];
    throw refusal ? new UsageError(`--port: Port ${port} ${refusal}. Choose another.`) : error;
  }
}
