import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { IncomingMessage, RequestListener, Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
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

/** sirv throws at some ranges and misreads others. HTTP lets a server answer any of them with the whole file. */
function dropOddRange({ headers }: IncomingMessage): void {
  const match = /^bytes=(\d{1,15})-([1-9]\d{0,14})?$/.exec(headers.range ?? '');
  if (!match || Number(match[1]) > Number(match.at(2) ?? Infinity)) delete headers.range;
}

/** A request that fails ends alone, and the server goes on. */
function fileServer(): RequestListener {
  // `dev` looks each file up when it is asked for, so that a rebuild does not break a running server.
  const send = sirv(APP_FOLDER, { dev: true, etag: true });
  return (request, response) => {
    dropOddRange(request);
    response.on('pipe', (file: Readable) => {
      file.on('error', () => response.destroy());
      response.on('close', () => file.destroy());
    });
    try {
      send(request, response);
    } catch {
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    }
  };
}

export async function runServe(port?: number): Promise<void> {
  if (!existsSync(join(APP_FOLDER, 'index.html')))
    throw new UsageError('The app is not built. Run npm run build.');
  const server = createServer(fileServer());
  if (port === undefined) await listen(server, DEFAULT_PORT).catch(() => listen(server, ANY_PORT));
  else await listen(server, port);
  try {
    print(`Openpoint is at http://${HOST}:${(server.address() as AddressInfo).port}/ (Ctrl-C stops it)`);
  } catch (error) {
    server.close();
    throw error;
  }
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    const refusal = PORT_REFUSALS[(error as NodeJS.ErrnoException).code ?? ''];
    throw refusal ? new UsageError(`--port: Port ${port} ${refusal}. Choose another.`) : error;
  }
}
