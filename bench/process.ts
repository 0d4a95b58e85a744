import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';

/** A field of Linux's account of a process; undefined elsewhere, or once the process has ended. */
function statusField(pid: number, field: string) {
  try {
    return new RegExp(`^${field}:\\s*(\\S+)`, 'm').exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
  } catch {
    return undefined;
  }
}

/** The most resident memory that a running process has had, in MB. */
export function peakMbOf(pid: number) {
  const kilobytes = statusField(pid, 'VmHWM');
  return kilobytes === undefined ? undefined : (Number(kilobytes) * 1024) / 1e6;
}

/** The core that timed programs are held to: the last that we may use. Undefined without `taskset`. */
export function pinnedCore() {
  const core = statusField(process.pid, 'Cpus_allowed_list')?.split(/[,-]/).at(-1);
  return core !== undefined && spawnSync('taskset', ['-c', core, 'true']).status === 0 ? core : undefined;
}

/** Runs a program to its end, on one core if possible, unless it is to have them all. Its memory is read every 50 ms. */
export async function runPinned(command: readonly string[], input = '', cwd?: string, everyCore = false) {
  const core = everyCore ? undefined : pinnedCore();
  const [program, ...args] = core === undefined ? command : ['taskset', '-c', core, ...command];
  const child = spawn(program, args, { cwd, stdio: ['pipe', 'pipe', 'inherit'] });
  let stdout = '';
  let peakMb: number | undefined;
  child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
  child.stdin.end(input);
  const watch = setInterval(() => (peakMb = peakMbOf(child.pid ?? 0) ?? peakMb), 50);
  const [code, signal] = await once(child, 'close').finally(() => clearInterval(watch));
  if (code !== 0) throw new Error(`${command.join(' ')} ended with ${code ?? signal}.`);
  return { stdout, peakMb };
}
