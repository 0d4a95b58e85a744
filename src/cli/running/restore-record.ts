import type { Case } from '../../core/model/case';
import type { SwitchState } from '../../core/model/state';
import type { Restoration } from '../../core/studies/outages/types';
import { fixed } from '../../words/common/numbers';

/** The restorations that have come so far, which are the answer if the thread is cut off. */
export class RestoreRecord {
  /** Null until the job ends by itself. */
  start: SwitchState | null = null;
  asked = 0;
  /** By branch. A later answer replaces a first one. */
  private readonly faults = new Map<string, Restoration>();
  private readonly startMs = performance.now();

  add(faults: readonly Restoration[], asked: number): void {
    for (const fault of faults) this.faults.set(fault.branch, fault);
    this.asked = asked;
  }

  inOrderOf({ branches }: Case): Restoration[] {
    return branches.flatMap(({ id }) => this.faults.get(id) ?? []);
  }

  describe(): string {
    const seconds = `${fixed((performance.now() - this.startMs) / 1000, 0)} s`;
    if (this.asked <= 1) return `${seconds}  searching`;
    const dark = [...this.faults.values()].filter(({ unservedKw }) => unservedKw > 0).length;
    return `${seconds}  ${fixed(this.faults.size, 0)} of ${fixed(this.asked, 0)} faults  ${fixed(dark, 0)} leave load dark`;
  }
}
