import { derivationOf } from '../../../run/crew';
import type { Helper, Mailbox } from '../../../run/crew';
import type { Run } from '../../../run/run';
import type { Units } from '../model/units';
import { PartSearch } from '../parts/part-search';
import type { BranchAndCut } from '../tree/branch-and-cut';
import type { SearchNode } from '../tree/node';
import { Correspondent } from './correspondent';
import type { HelperReport, LeaderOrder, TreeBrief } from './messages';

/** One helper's share of one tree, as the leading core sees it. */
export class Share {
  readonly helper: Helper;
  readonly tree: BranchAndCut;
  /** The helper's last word; null while it warms up. */
  report: HelperReport | null = null;
  private readonly run: Run;
  private readonly mailbox: Mailbox<LeaderOrder, HelperReport>;
  private readonly correspondent: Correspondent;
  /** The nodes that it may still hold a piece of, each with the number of its order. They come back if the helper dies. */
  private lent: { readonly node: SearchNode; readonly order: number }[] = [];
  private sent = 0;
  /** The number of the last order that moved a node, or asked for one. */
  private awaited = 0;

  constructor(run: Run, helper: Helper, tree: BranchAndCut, units: Units) {
    this.run = run;
    this.helper = helper;
    this.tree = tree;
    this.correspondent = new Correspondent(run, tree);
    const part = tree instanceof PartSearch ? tree.plan : undefined;
    const decisions = this.correspondent.freshDecisions();
    const detail: TreeBrief = { units, allowed: tree.allowed, part, decisions };
    this.mailbox = helper.open({ kind: 'share', derivation: derivationOf(run.problem), detail });
  }

  /** A lower bound on what the helper holds, or is about to. */
  get openKw(): number {
    const { lent, report } = this;
    const unread = lent.filter(({ order }) => order > (report?.read ?? 0));
    const reportedKw = lent.length > 0 ? (report?.openKw ?? Infinity) : Infinity;
    return Math.min(reportedKw, ...unread.map(({ node }) => node.boundKw));
  }

  get isLost(): boolean {
    return this.mailbox.isLost;
  }

  /** Whether its last report is still a fair picture. */
  get isSettled(): boolean {
    return this.report !== null && this.report.read >= this.awaited;
  }

  get spareKw(): number {
    return this.isSettled ? (this.report?.spareKw ?? Infinity) : Infinity;
  }

  /** Takes in the helper's reports, and sends it the news. */
  update(): void {
    const { mailbox, tree } = this;
    for (const report of mailbox.receive()) this.takeIn(report);
    if (mailbox.isLost) for (const { node } of this.lent.splice(0)) tree.take(node, tree.allowed);
    mailbox.isBusy = this.lent.length > 0 || !this.report;
    if (this.lent.length > 0 && this.correspondent.isDue) this.send({});
  }

  lend(): void {
    const node = this.tree.lend();
    if (!node) return;
    this.send({ handover: { node, allowed: this.tree.allowed } });
    this.lent.push({ node, order: (this.awaited = this.sent) });
    this.mailbox.isBusy = true;
  }

  ask(): void {
    this.send({ asks: true });
    this.awaited = this.sent;
  }

  close(): void {
    this.mailbox.close();
  }

  private send(order: Omit<LeaderOrder, 'news'>): void {
    this.mailbox.send({ ...order, news: this.correspondent.tell() });
    this.sent++;
  }

  private takeIn(report: HelperReport): void {
    const { tree } = this;
    const { proof } = this.run;
    this.correspondent.hear(report.news);
    tree.nodes += report.nodes - (this.report?.nodes ?? 0);
    tree.closedKw = Math.min(tree.closedKw, report.closedKw);
    proof.leaveUnresolved(report.unresolvedKw);
    proof.nearlyResolvedKw = Math.min(proof.nearlyResolvedKw, report.nearlyResolvedKw);
    if (report.handover) tree.take(report.handover.node, report.handover.allowed);
    if (!report.hasWork) this.lent = this.lent.filter(({ order }) => order > report.read);
    this.report = report;
  }
}
