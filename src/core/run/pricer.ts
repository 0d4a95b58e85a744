import { PhasePricer } from '../evaluation/phases/pricer';
import type { StatePricer } from '../evaluation/pricer';
import { Slave } from '../evaluation/slave/slave';
import { summarise } from '../evaluation/slave/summary';
import type { Case } from '../model/case';
import type { CheckOptions } from './options';
import { prepare } from './prepare';

/** Checks the options, and gives the pricer for a case of either kind. */
export function pricerOf(source: Case, options: CheckOptions = {}): StatePricer {
  const prepared = prepare(source, options);
  if (source.circuit) return new PhasePricer(prepared.network, prepared.loadings, options);
  const slave = new Slave(prepared.network);
  return {
    ...prepared,
    forest: slave.forest,
    setTopology(decision) {
      slave.setTopology(decision);
      return this;
    },
    summaryOf: (loading) => summarise(prepared.network, loading.name, slave.solve(loading)),
  };
}
