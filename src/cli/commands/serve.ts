import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { APP_FOLDER } from '../../node/paths';
import { serveApp } from '../../node/serve';
import type { AppServer } from '../../node/serve';
import { UsageError } from '../terminal/exit';
import { print } from '../terminal/output';

const DEFAULT_PORT = 4173;
const ANY_PORT = 0;

const PORT_REFUSALS: Partial<Record<string, string>> = {
  EADDRINUSE: 'is in use',
  EACCES: 'needs rights that you lack',
};

export async function runServe(port?: number): Promise<void> {
  if (!existsSync(join(APP_FOLDER, 'index.html')))
    throw new UsageError('The app is not built. Run npm run build.');
  const { url, close } = await (port === undefined
    ? listen(DEFAULT_PORT).catch(() => listen(ANY_PORT))
    : listen(port));
  try {
    print(`Openpoint is at ${url} (Ctrl-C stops it)`);
  } catch (error) {
    await close();
    throw error;
  }
}

async function listen(port: number): Promise<AppServer> {
  try {
    return await serveApp(port);
  } catch (error) {
    const refusal = PORT_REFUSALS[(error as NodeJS.ErrnoException).code ?? ''];
    throw refusal ? new UsageError(`--port: Port ${port} ${refusal}. Choose another.`) : error;
  }
}
