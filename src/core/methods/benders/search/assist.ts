import type { Mailbox } from '../../../run/crew';
import type { Run } from '../../../run/run';
import { Descent } from '../../exchange/descent';
import { PartSearch } from '../parts/part-search';
import { Modes } from '../sections/modes';
import { assistWith } from '../team/assistant';
import type { HelperReport, LeaderOrder, TreeBrief } from '../team/messages';
import { Search } from './search';

/** On a helper's core: builds its own copy of a tree, without nodes, and searches those that it is sent. */
export function* assist(
  run: Run,
  { units, allowed, part, decisions }: TreeBrief,
  mailbox: Mailbox<HelperReport, LeaderOrder>,
): Generator<void, void> {
  for (const decision of decisions) run.evaluate(decision);
  const tree = part
    ? new PartSearch(run, run.solver, new Modes(run.problem.space), units, allowed, part)
    : new Search(run, new Descent(run), units, allowed);
  try {
    yield* assistWith(run, tree, mailbox);
  } finally {
    tree.dispose();
  }
}
