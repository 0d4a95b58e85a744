import type { Mailbox } from '../../../run/crew';
import type { Run } from '../../../run/run';
import type { BranchAndCut } from '../tree/branch-and-cut';
import { Correspondent } from './correspondent';
import type { Handover, HelperReport, LeaderOrder } from './messages';

/** On a helper's core: searches the nodes of a tree that it is sent, until the mailbox is closed. */
export function* assistWith(
  run: Run,
  tree: BranchAndCut,
  mailbox: Mailbox<HelperReport, LeaderOrder>,
): Generator<void, void> {
  const correspondent = new Correspondent(run, tree);
  let read = 0;

  function report(handover?: Handover): void {
    const { hasWork, openKw, closedKw, spareKw, nodes } = tree;
    const { unresolvedKw, nearlyResolvedKw } = run.proof;
    const bounds = { openKw, closedKw, spareKw, unresolvedKw, nearlyResolvedKw };
    mailbox.send({ news: correspondent.tell(), handover, read, hasWork, nodes, ...bounds });
  }

  function obey(): void {
    for (const { news, handover, asks } of mailbox.receive()) {
      read++;
      correspondent.hear(news);
      if (handover) tree.take(handover.node, handover.allowed);
      const node = asks ? tree.lend() : undefined;
      if (handover || asks) report(node && { node, allowed: tree.allowed });
    }
  }

  // A part that comes whole starts with its root.
  obey();
  if (!tree.hasWork) yield* tree.warmUp();
  report();
  for (; ; obey()) {
    mailbox.isBusy = tree.hasWork;
    const hadWork = tree.hasWork;
    for (const _ of tree.advance()) {
      yield;
      obey();
      if (correspondent.isDue) report();
    }
    if (hadWork && !tree.hasWork) report();
    yield;
  }
}
