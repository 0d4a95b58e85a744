import type { JobFaultValues } from '../../core/model/job-faults';
import { fixed, plain } from '../common/numbers';
import { quoted } from '../common/phrases';
import type { Wording } from '../common/phrases';

const NEEDED = new Map([
  ['devices', 'number of capacitors or of generators'],
  ['capacitors', 'number of capacitors'],
  ['generators', 'number of generators'],
  ['capacitor-kvar', 'size of each capacitor in kvar'],
  ['generator-kw', 'size of each generator in kW'],
]);

function topologyCount(count: number, log10: number): string {
  if (count < 1e12) return fixed(count, 0);
  const exponent = Math.floor(log10);
  return `about ${fixed(10 ** (log10 - exponent), 2)} × 10^${exponent}`;
}

export const JOB_FAULTS: Wording<JobFaultValues> = {
  'output-count': ({ given, scenarios }) =>
    `Give one share for each scenario: ${scenarios} in all, not ${given}.`,
  'cannot-place': ({ method }) => `The method ${method} cannot place capacitors or generators. Use benders.`,
  'budget-devices': () =>
    'A budget set cannot be combined with reactive dispatch or placement. Use scenarios instead.',
  'no-scenarios': () => 'Choose at least one scenario.',
  'unknown-choice': ({ value, choices }) => `${quoted(value)} is not one of ${choices.join(', ')}.`,
  'weight-count': ({ given, scenarios }) =>
    `Give one weight for each scenario: there ${scenarios === 1 ? 'is 1' : `are ${scenarios}`}, and ${given} ${given === 1 ? 'was' : 'were'} given.`,
  'zero-weights': () => 'At least one weight must be above zero.',
  'needs-option': ({ option }) => `It needs the ${NEEDED.get(option) ?? option} as well.`,
  'only-for-sum': () => 'It applies only to the objective sum, without a budget.',
  'only-sum': ({ method }) =>
    `The method ${method} has only the objective sum, without a budget. Use benders.`,
  'not-with-tree': () =>
    'The search tree is shown only for benders on one core, with a plain sum of scenarios and no devices, list or cap.',
  'only-method': ({ method }) => `It applies only to the method ${method}.`,
  'budget-objective': ({ objective }) =>
    `With a budget the objective is the worst loss, so it cannot be ${objective}.`,
  'budget-scenarios': ({ count }) => `A budget set lies around one scenario, and ${count} are chosen.`,
  'too-large-to-teach': ({ buses, scenarios }) =>
    `Every step can be shown for at most ${buses} buses and ${scenarios} scenarios.`,
  'nothing-radial': () => 'No radial topology can be reached with the branches that are switchable.',
  'start-not-radial': () => 'The start is not radial: it must feed every bus by exactly one path.',
  'start-moves-fixed': ({ branch }) => `The start changes branch ${quoted(branch)}, which is not switchable.`,
  'too-many-topologies': ({ count, log10, limit, atLeast }) =>
    `The network has ${atLeast ? 'at least ' : ''}${topologyCount(count, log10)} radial topologies, and enumeration takes at most ${fixed(limit, 0)}. Use another method.`,
  'meshed-unsolvable': ({ scenario }) =>
    `In scenario ${quoted(scenario)} the power flow with every switch closed has no solution, and this method needs one.`,
  'no-such-end': ({ branch, openEnd }) =>
    `Branch ${quoted(branch)} parts only at ${openEnd === 'both' ? 'both ends at once' : `its ${openEnd} end`}. Give its id alone.`,
  'today-unsolved': ({ scenario }) =>
    `Today's state has no power flow in scenario ${quoted(scenario)}, so there are no values to move the limits to.`,
  'cannot-list': ({ method }) =>
    `The method ${method} cannot prove a list of the best states. Use benders or enumerate.`,
  'needs-list': () => 'It applies only to a list of the best states. Give best or within as well.',
  'list-length': ({ value, most }) => `A list holds from 1 to ${plain(most)} states, not ${plain(value)}.`,
  'count-range': ({ value, most }) => `Give a number from 1 to ${plain(most)}, not ${plain(value)}.`,
  'needs-balanced': ({ job }) =>
    `This case has phases, and ${
      {
        flow: 'this power flow',
        budget: 'a budget set',
        devices: 'placing devices',
        teaching: 'teaching',
        method: 'this method',
        switchable: 'freeing every line',
        model: 'the model for other solvers',
        export: 'this format',
        sampling: 'sampling',
      }[job]
    } is only for balanced ones.`,
  'needs-phases': () => 'This is only for a case with phases, such as an OpenDSS feeder.',
  'needs-located': () =>
    'GeoJSON needs longitudes and latitudes (lon and lat), and no bus of this case has them.',
  'map-scenarios': ({ count }) => `GeoJSON holds one scenario, and ${count} are chosen.`,
  'bad-steps': ({ value, count }) =>
    `${quoted(value)} is not a step or a range of this case, whose steps are 1 to ${count}. Write all, 12 or 1:${count}.`,
  'not-with-steps': () => 'This cannot be used in a run over steps.',
  'steps-scenarios': ({ count }) => `The steps scale one scenario, and ${count} were chosen.`,
  'no-shapes': () => 'No load or generator of this case follows a shape, so it has no steps.',
  'budget-no-worse': () =>
    "A budget set cannot be combined with limits moved to today's values. Use scenarios instead.",
  'spare-site': ({ bus }) =>
    `Bus ${quoted(bus)} is spare: it is unfed and unloaded today, and cannot take a device.`,
  'cannot-teach': ({ feature }) =>
    feature === 'spare'
      ? 'The steps cannot be shown for a network in which power may be led through spare buses.'
      : 'The steps cannot be shown for a network in which it matters at which end a branch is opened.',
  'cannot-export-spare': () =>
    'The model cannot be exported where power may be led through spare buses. Lock the open switches that lead to them.',
  'out-of-range': ({ value, least, most }) =>
    `${plain(value)} is beyond what a network can have. It must be between ${plain(least)} and ${plain(most)}.`,
};
