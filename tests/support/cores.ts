import { seededRandom } from '../../src/core/model/random';
import { solveSteps } from '../../src/core/studies/solve';
import { loadSolver } from '../../src/highs/solver';
import type { Case, Solution, SolveOptions } from '../../src/index';
import { ThreadCrew } from '../../src/threads/crew';
import type { Machine } from '../../src/threads/crew';
import { Desk } from '../../src/threads/desk';
import type { LeaderMessage, Letter } from '../../src/threads/post';

const loading = loadSolver();

/** What the helpers of all runs so far have done, so that a test can tell that they did something. */
export const helped = { nodes: 0, parts: 0, errands: 0, killed: 0 };

/**
 * Solves with helpers that take turns with the leader on this thread, in an order drawn from the seed. They start at
 * once, get copies of all messages late, and are killed with chance `deaths` at each turn.
 */
export async function solveOnCores(source: Case, options: SolveOptions, seed: number, deaths = 0) {
  const solver = await loading;
  const random = seededRandom(seed + 3e6);
  const turns = new Set<() => void>();
  const machine: Machine = {
    cores: 2,
    start(onLetter, onLost) {
      const [inbox, outbox]: [LeaderMessage[], Letter[]] = [[], []];
      const desk = new Desk(solver, (letter) => outbox.push(structuredClone(letter)));
      const end = () => {
        turns.delete(turn);
        desk.take({ type: 'job', source, options });
      };
      const turn = () => {
        if (random() < 0.7) for (const message of inbox.splice(0)) desk.take(message);
        for (let steps = 8 * random() - 1; steps > 0; steps--) desk.step();
        if (random() < 0.7) for (const letter of outbox.splice(0)) onLetter(letter);
        if (random() >= deaths) return;
        helped.killed++;
        end();
        onLost();
      };
      turns.add(turn);
      return { post: (message) => inbox.push(structuredClone(counted(message))), end };
    },
  };
  const crew = new ThreadCrew(machine, source, options, 0);
  const steps = solveSteps(source, options, { solver, crew, emit() {} });
  for (;;) {
    const { done, value } = steps.next();
    if (done) {
      crew.dismiss();
      return value as Solution;
    }
    for (const turn of turns) turn();
  }
}

function counted(message: LeaderMessage) {
  if (message.type === 'letter' && (message.message as { handover?: unknown }).handover) helped.nodes++;
  if (message.type === 'open' && message.work.kind === 'errand') helped.errands++;
  if (
    message.type === 'open' &&
    message.work.kind === 'share' &&
    (message.work.detail as { part?: unknown }).part
  )
    helped.parts++;
  return message;
}
