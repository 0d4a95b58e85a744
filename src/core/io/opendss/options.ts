/** The options of `set` and `solve`. Those that do not bear on the network or its loads are passed over. */
import { DssLoad } from './classes/load';
import { EARTH_MODELS } from './classes/object';
import { NameList } from './syntax/names';
import { resolvePath } from './syntax/paths';
import type { Value } from './syntax/value';
import type { SolutionClock, DssSpace } from './workspace';

export const OPTIONS =
  new NameList(`type element hour sec year frequency stepsize mode random number time class object circuit
  editor tolerance maxiterations h loadmodel loadmult normvminpu normvmaxpu emergvminpu emergvmaxpu %mean %stddev ldcurve
  %growth genkw genpf capkvar addtype allowduplicates zonelock ueweight lossweight ueregs lossregs voltagebases algorithm
  trapezoidal autobuslist controlmode tracecontrol genmult defaultdaily defaultyearly allocationfactors cktmodel
  pricesignal pricecurve terminal basefrequency harmonics maxcontroliter bus datapath keeplist reduceoption demandinterval
  %normal diverbose casename markercode nodewidth log recorder overloadreport voltexceptionreport cfactors showexport
  numallociterations defaultbasefrequency markswitches switchmarkercode daisysize marktransformers transmarkercode
  transmarkersize loadshapeclass earthmodel querylog markcapacitors markregulators markpvsystems markstorage capmarkercode
  regmarkercode pvmarkercode storemarkercode capmarkersize regmarkersize pvmarkersize storemarkersize neglectloady
  markfuses fusemarkercode fusemarkersize markreclosers reclosermarkercode reclosermarkersize registryupdate markrelays
  relaymarkercode relaymarkersize processtime totaltime steptime sampleenergymeters miniterations dssvisualizationtool
  keepload zmag seasonrating seasonsignal linetypes eventlogdefault longlinecorrection showreports numcpus numcores
  numactors activeactor cpu actorprogress parallel concatenatereports numanodes`);

const HOURS_IN = new Map([
  ['h', 1],
  ['m', 1 / 60],
  ['s', 1 / 3600],
]);

export function setOption(space: DssSpace, option: string, value: Value): void {
  const refuseIf = (isRefused: boolean): void => {
    if (isRefused) space.refused.set(option, value);
    else space.refused.delete(option);
  };
  if (option === 'loadmult' || option === 'genmult') space.multipliers[option] = value.number();
  else if (option === 'earthmodel') space.earthModel = value.choice(EARTH_MODELS);
  else if (option === 'voltagebases') space.listedKv = value.items().map((item) => item.notNegative());
  else if (option === 'year') space.year = value.whole(0, 1000);
  else if (option === '%growth') space.growthPercent = value.number();
  else if (option === 'allowduplicates') space.allowsDuplicates = value.flag();
  else if (option === 'controlmode') space.controlsOff = value.lower.startsWith('o');
  else if (option === 'datapath') space.folder.path = resolvePath(space.folder.path, value.text);
  else if (option === 'allocationfactors' || option === 'cfactors') allocate(space, option, value);
  else if (option === 'cktmodel') refuseIf(value.choice(['multiphase', 'positive']) === 'positive');
  else if (option === 'loadmodel') refuseIf(value.choice(['powerflow', 'admittance']) === 'admittance');
  else if (option === 'longlinecorrection') refuseIf(value.flag());
  else if (option === 'frequency') refuseIf(value.positive() !== space.frequencyHz);
  else if (option === 'basefrequency' || option === 'defaultbasefrequency')
    space.frequencyHz = value.positive();
  else if (option === 'element' || option === 'object') {
    const [kind, name] = space.split(value);
    [space.lastClass, space.active] = [kind, space.named(kind, value, name)];
  } else setClock(space.clock, option, value);
}

function allocate(space: DssSpace, option: string, value: Value): void {
  const [factor, loads] = [value.positive(), space.all(DssLoad)];
  space.budget.spend('edits', loads.length, value.place);
  for (const load of loads) load[option === 'cfactors' ? 'setPeakFactor' : 'setAllocation'](factor);
}

function setClock(clock: SolutionClock, option: string, value: Value): void {
  if (option === 'hour') clock.hour = value.number();
  else if (option === 'sec') clock.hour = Math.floor(clock.hour) + value.number() / 3600;
  else if (option === 'number') clock.steps = value.whole(0, 1e9);
  else if (option === 'time') {
    const [hour = 0, seconds = 0] = value.numbers();
    clock.hour = hour + seconds / 3600;
  } else if (option === 'stepsize' || option === 'h') {
    const unit = HOURS_IN.get(value.lower.slice(-1));
    const [amount] = unit ? value.items(value.lower.slice(0, -1)) : [value];
    clock.stepHours = (amount ?? value).notNegative() * (unit ?? 1 / 3600);
  } else if (option === 'mode') {
    const period = value.lower.startsWith('da')
      ? 'daily'
      : value.lower.startsWith('y')
        ? 'yearly'
        : undefined;
    Object.assign(
      clock,
      { period, hour: 0 },
      period && { steps: period === 'daily' ? 24 : 8760, stepHours: 1 },
    );
  }
}
