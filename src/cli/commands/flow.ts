import { needsLocated, writeGeoJson } from '../../core/io/geojson';
import type { FlowOptions } from '../../core/run/options';
import { feederFlows, flow, flowSeries } from '../../index';
import { briefFlow } from '../../library/every-step';
import { EXIT, UsageError } from '../terminal/exit';
import type { ExitCode } from '../terminal/exit';
import { checkFeeders, FEEDER_OPTIONS, feedersReport } from '../reports/feeders';
import type { FeederFlag } from '../reports/feeders';
import { firstOf, MOST_LISTED } from '../terminal/layout';
import { checkMapPath, checkMapStep, MAP_OPTIONS, saveMap } from '../files/map';
import type { MapFlag } from '../files/map';
import { FLOW_OPTIONS } from '../terminal/options';
import type { OptionTable } from '../terminal/options';
import { print, printJson, warn } from '../terminal/output';
import { read } from '../files/reading';
import type { CaseReading } from '../files/reading';
import { flowReport } from '../reports/report';
import { describeWritten } from '../files/save';
import { checkSeriesPath, saveSeries, SERIES_OPTIONS } from '../files/csv-output';
import type { SeriesFlags } from '../files/csv-output';
import { caseUnder, describeUnserved } from '../reports/states';

export interface FlowFlags extends FlowOptions, FeederFlag, SeriesFlags, MapFlag {}

export const FLOW_FLAGS: OptionTable<FlowFlags> = {
  ...FLOW_OPTIONS,
  ...FEEDER_OPTIONS,
  ...MAP_OPTIONS,
  ...SERIES_OPTIONS,
};

export async function runFlow(reading: CaseReading, flags: FlowFlags, json: boolean): Promise<ExitCode> {
  const { geojson, force = false, feeders: wanted, series, ...options } = flags;
  if (force && geojson === undefined && series === undefined)
    throw new UsageError('--force applies only to --geojson and --series.');
  checkMapStep(flags);
  checkFeeders(flags);
  checkSeriesPath(flags, reading.paths);
  const { case: source } = await read(reading);
  if (geojson !== undefined) {
    checkMapPath(geojson, force, reading.paths);
    needsLocated(source);
  }
  // A report over steps shows no bus or branch, and their tables would take most of the time and the memory.
  const result = (options.steps === undefined || json ? flow : briefFlow)(source, options);
  if (geojson !== undefined) await saveMap(writeGeoJson(caseUnder(source, options), result), geojson);
  if (series !== undefined) await saveSeries(source, { '': flowSeries(source, options) }, series);
  const feeders = wanted ? feederFlows(caseUnder(source, options), result) : undefined;
  if (json) printJson({ ...result, feeders });
  else print(flowReport(caseUnder(source, options), result, options));
  if (feeders && !json) print(`\n${feedersReport(feeders)}`);
  const written = geojson ?? series;
  if (written !== undefined && !json) print(`\n${describeWritten([written])}`);
  const unserved = describeUnserved(result);
  const failures = [
    ...(unserved ? [unserved] : []),
    ...result.scenarios.flatMap(({ name, converged }) =>
      converged ? [] : [`no power-flow solution was found in scenario ${name}`],
    ),
  ];
  for (const line of firstOf(
    failures.map((failure) => `No answer: ${failure}.`),
    MOST_LISTED,
  ))
    warn(line);
  return failures.length > 0 ? EXIT.noAnswer : EXIT.answer;
}
