import { clustersOf } from '../../evaluation/steps/clusters';
import { weightsOverSteps } from '../../evaluation/step-screen';
import type { Loading } from '../../model/loading';
import type { Run } from '../../run/run';

/** The means that stand in for many steps. */
const MEANS = 32;

/**
 * For a sum over many steps of a balanced case: a run on a few means, which a descent can afford. The `watched` steps
 * keep their limits in it. It only guides, and null is given where there is no need of one.
 */
export function standInFor(run: Run, watched: readonly Loading[]): Run | null {
  const { network, loadings } = run.problem;
  const weights = !network.case.circuit && weightsOverSteps(run.problem);
  if (!weights) return null;
  const clusters = clustersOf(network, loadings, weights);
  const parts = clusters.upTo(MEANS);
  return run.nest({
    loadings: [...parts.map((part) => clusters.meanOf(part)), ...watched],
    combination: { kind: 'sum', weights: [...parts.map(({ weight }) => weight), ...watched.map(() => 0)] },
  });
}
