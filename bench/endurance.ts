import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import type { Page } from '@playwright/test';
import sirv from 'sirv';
import { findBrowser } from '../scripts/browser.mjs';
import { parseCase } from '../src/core/io/json';
import type { WorkerReply, WorkerRequest } from '../src/worker/protocol';
import { print } from './measure';

const CASE = 'feeder16';
const WARM_UP = 100;
const SOLVES = 2000;
const GROWTH = `Worker memory growth, solve ${WARM_UP} to ${SOLVES}, ${CASE}`;

type Send = (method: string, params?: object) => Promise<any>;

/** Playwright opens no DevTools session on a worker, so its messages go by way of the page's. */
async function inspectWorker(page: Page): Promise<Send> {
  const session = await page.context().newCDPSession(page);
  const { targetInfos } = await session.send('Target.getTargets');
  const { targetId } = targetInfos.find(({ type }) => type === 'worker')!;
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
  const waiting = new Map<number, (answer: any) => void>();
  session.on('Target.receivedMessageFromTarget', ({ message }) => {
    const answer = JSON.parse(message);
    waiting.get(answer.id)?.(answer);
  });
  return async (method, params) => {
    const id = waiting.size + 1;
    const answered = new Promise<any>((done) => waiting.set(id, done));
    const message = JSON.stringify({ id, method, params });
    await session.send('Target.sendMessageToTarget', { sessionId, message });
    const { result, error } = await answered;
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  };
}

/** Runs in the worker, before it loads the solver, whose WASM heap is otherwise out of reach. */
function exposeWasmBytes() {
  const heaps: WebAssembly.Memory[] = [];
  const { instantiateStreaming } = WebAssembly;
  WebAssembly.instantiateStreaming = async (...given) => {
    const made = await instantiateStreaming(...given);
    heaps.push(...Object.values(made.instance.exports).filter((item) => item instanceof WebAssembly.Memory));
    return made;
  };
  Object.assign(globalThis, {
    wasmBytes: () => heaps.reduce((sum, heap) => sum + heap.buffer.byteLength, 0),
  });
}

/** What the worker holds after a garbage collection, in MB. */
async function memoryOf(send: Send) {
  const { result } = await send('Runtime.evaluate', { expression: 'wasmBytes()' });
  if (!(result.value > 0)) throw new Error("The worker's WASM heap was not found.");
  await send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize = 0, backingStorageSize = 0 } = await send('Runtime.getHeapUsage');
  return { wasm: result.value / 1e6, script: (usedSize + embedderHeapUsedSize + backingStorageSize) / 1e6 };
}

/** Runs in the page. */
async function solveInTurn(
  worker: Worker,
  { request, times }: { request: WorkerRequest<'solve'>; times: number },
) {
  for (let solve = 0; solve < times; solve++) {
    await new Promise<void>((done, fail) => {
      worker.onerror = () => fail(new Error('The worker crashed.'));
      worker.onmessage = ({ data }: MessageEvent<WorkerReply<'solve'>>) => {
        if (data.type === 'done') done();
        if (data.type === 'failed') fail(new Error(JSON.stringify(data.failure)));
      };
      worker.postMessage(request);
    });
  }
}

async function measure(page: Page, app: string) {
  const script = readdirSync(join(app, 'assets')).find((name) => /^solve\.worker.*\.js$/.test(name));
  const started = page.waitForEvent('worker');
  const worker = await page.evaluateHandle((url) => new Worker(url, { type: 'module' }), `/assets/${script}`);
  await (await started).evaluate(exposeWasmBytes);
  const source = parseCase(readFileSync(join(app, 'cases', `${CASE}.json`), 'utf8'), CASE);
  const request: WorkerRequest<'solve'> = {
    kind: 'solve',
    job: { case: source, options: { method: 'benders' } },
  };
  await worker.evaluate(solveInTurn, { request, times: WARM_UP });
  const send = await inspectWorker(page);
  const before = await memoryOf(send);
  await worker.evaluate(solveInTurn, { request, times: SOLVES - WARM_UP });
  const after = await memoryOf(send);
  for (const [solves, { script: scriptMb, wasm }] of [
    [WARM_UP, before],
    [SOLVES, after],
  ] as const) {
    print({ name: `Script heap and buffers after ${solves} solves`, value: scriptMb, unit: 'MB' });
    print({ name: `WASM heap after ${solves} solves`, value: wasm, unit: 'MB' });
  }
  return 100 * ((after.script + after.wasm) / (before.script + before.wasm) - 1);
}

/** How the memory of the production build's solver worker grows over many solves, in Chromium. */
export async function benchEndurance(): Promise<void> {
  const executablePath = findBrowser();
  const app = process.env.OPENPOINT_APP ?? 'dist/app';
  if (!executablePath || !existsSync(join(app, 'index.html')))
    return print({ name: GROWTH, value: undefined, unit: '%' });
  const browser = await chromium.launch({ executablePath });
  const server = createServer(sirv(app));
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const page = await browser.newPage();
    // A page of the app's origin that does not start the app, so that ours is the only worker.
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/cases/index.json`);
    const crashed = new Promise<never>((_, fail) =>
      page.on('crash', () => fail(new Error('The page crashed.'))),
    );
    print({ name: GROWTH, value: await Promise.race([measure(page, app), crashed]), unit: '%', atMost: 10 });
  } finally {
    await browser.close();
    server.close();
  }
}
