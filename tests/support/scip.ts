import { spawnSync } from 'node:child_process';

/** The version of the `scip` on the PATH, if there is one. */
export function scipVersion() {
  const { stdout } = spawnSync('scip', ['--version'], { encoding: 'utf8' });
  return /SCIP version (\S+)/.exec(stdout ?? '')?.[1];
}

/** Solves an LP file; `optimize` uses one thread. Without its NLP solver SCIP is at its fastest on the cone model. */
export function scipArguments(file: string, gap: number) {
  const settings = ['nlp disable TRUE', `limits gap ${gap}`];
  return [...settings.map((each) => `set ${each}`), `read ${file}`, 'optimize', 'quit'].flatMap((line) => [
    '-c',
    line,
  ]);
}

export function readScipLog(log: string) {
  const field = (name: string) => {
    const found = new RegExp(`^${name}[^:\\n]*: (.*)`, 'm').exec(log);
    if (!found) throw new Error(`SCIP did not report its ${name}:\n${log.slice(-2000)}`);
    return found[1];
  };
  const status = field('SCIP Status');
  const nodes = field('Solving Nodes');
  return {
    proven: /optimal solution found|gap limit reached/.test(status),
    infeasible: status.includes('[infeasible]'),
    seconds: Number(field('Solving Time')),
    /** Over all its restarts. */
    nodes: Number.parseInt(/total of (\d+)/.exec(nodes)?.[1] ?? nodes),
    objective: Number.parseFloat(field('Primal Bound')),
  };
}
