import { once } from 'node:events';
import { createServer } from 'node:http';
import type { IncomingMessage, RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Readable } from 'node:stream';
import sirv from 'sirv';
import { APP_FOLDER } from './paths';

const HOST = '127.0.0.1';

export interface AppServer {
  readonly url: string;
  readonly close: () => Promise<void>;
}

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

/** Serves the app to this computer alone. Port 0 is any free one. Rejects with Node's error if the port is not to be had. */
export async function serveApp(port: number = 0): Promise<AppServer> {
  const server = createServer(fileServer());
  await once(server.listen(port, HOST), 'listening');
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    close: async () => {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
