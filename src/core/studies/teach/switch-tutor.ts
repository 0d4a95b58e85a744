import { learn } from '../../methods/switches/loop';
import type { ExplainedCut, Scheme } from '../../methods/switches/loop';
import { SwitchMaster } from '../../methods/switches/master';
import { branchIds, openIndices, openOf } from '../../model/ids';
import type { Closed } from '../../model/network';
import type { Run } from '../../run/run';
import type { CutView } from './record';
import { Transcript } from './tutor';
import type { Tutor } from './tutor';

/** Opens up `classic` or `ferreira`. */
export function switchTutor(run: Run, scheme: Scheme): Tutor {
  const { network, loadings } = run.problem;
  const transcript = new Transcript();
  const master = new SwitchMaster(transcript.recording(run.solver), run.problem, scheme.free, scheme.alphas);
  const cuts: ExplainedCut[] = [];
  const excluded = new Set<string>();
  const switches = transcript.columns.slice(0, network.branchCount);
  const viewOf = (cut: ExplainedCut, closed: Closed): CutView => ({
    type: 'switches',
    scenario: scheme.alphas > 1 ? loadings[cut.alpha].name : null,
    lossKw: cut.lossKw,
    terms: network.case.branches.map(({ id }, e) => ({
      branch: id,
      closed: closed[e] === 1,
      slopeKw: cut.slopesKw[e],
      working: cut.working(e),
    })),
  });
  return {
    kind: scheme.kind,
    first: scheme.first,
    transcript,
    cycles: master.cycles.map((cycle) => branchIds(network, cycle)),
    alwaysClosed: branchIds(
      network,
      [...switches.keys()].filter((e) => switches[e].lower === 1),
    ),
    sections: [],
    objectiveKw: { unit: 1, offset: 0 },
    columnName: (column) =>
      column < network.branchCount ? `x${column + 1}` : `alpha${column - network.branchCount + 1}`,
    suggest() {
      const proposal = master.propose(() => Infinity);
      return proposal && proposal !== 'time-limit' ? { ...proposal, lowerKw: proposal.alphaKw } : null;
    },
    answer(closed, alphaKw) {
      const response = scheme.respond(closed, alphaKw);
      if (response.met) return { ...response, modes: [], cuts: [] };
      learn(master, closed, response);
      cuts.push(...response.cuts);
      if (response.cuts.length > 0)
        return { ...response, modes: [], cuts: response.cuts.map((cut) => viewOf(cut, closed)) };
      excluded.add(openIndices(closed).join());
      return { ...response, modes: [], cuts: [{ type: 'exclusion', open: openOf(network, closed) }] };
    },
    estimateKw(closed) {
      if (excluded.has(openIndices(closed).join()) || switches.some(({ lower }, e) => closed[e] < lower))
        return null;
      const alphasKw = new Float64Array(scheme.alphas);
      for (const { alpha, constantKw, slopesKw } of cuts) {
        alphasKw[alpha] = Math.max(
          alphasKw[alpha],
          slopesKw.reduce((sum, slope, e) => sum + slope * closed[e], constantKw),
        );
      }
      return alphasKw.reduce((sum, each) => sum + each);
    },
    dispose: () => master.dispose(),
  };
}
