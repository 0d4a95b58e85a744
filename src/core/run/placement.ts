import type { DeviceKind, Site } from '../model/devices';
import { refuse, refuseAll } from '../model/faults';
import { busIds, indicesOf } from '../model/ids';
import { BASE_KVA } from '../model/per-unit';
import { amended } from '../model/loading';
import type { Loading } from '../model/loading';
import type { Network } from '../model/network';
import type { SolveOptions } from './options';
import { checkNumber } from '../model/option-checks';

export type MostPlaced = Readonly<Record<DeviceKind, number>>;

/** Checks the placement options, and gives the network its sites and each loading its generators' output. */
export function withSites(
  network: Network,
  loadings: readonly Loading[],
  options: SolveOptions,
): { network: Network; loadings: readonly Loading[]; mostPlaced: MostPlaced } {
  const { capacitors, capacitorKvar, generators, generatorKw, generatorOutput } = options;
  const needs = (field: string, option: string): never =>
    refuse({ code: 'needs-option', option, place: { field } });
  if (options.sites && capacitors === undefined && generators === undefined) needs('sites', 'devices');
  if (generatorOutput && generators === undefined) needs('generator-output', 'generators');
  const buses = options.sites
    ? [...new Set(indicesOf(network, 'bus', options.sites, 'sites'))].toSorted((a, b) => a - b)
    : [...network.isSource.keys()].filter((i) => !network.isSource[i] && !network.spare[i]);
  const spare = busIds(
    network,
    buses.filter((i) => network.spare[i]),
  );
  refuseAll(spare.map((bus) => ({ code: 'spare-site', bus, place: { field: 'sites' } })));
  const sitesOf = (kind: DeviceKind, sizeField: string, count?: number, rating?: number): Site[] => {
    checkNumber(`${kind}s`, count, 'whole');
    checkNumber(sizeField, rating, 'positive');
    if (count === undefined) return rating === undefined ? [] : needs(sizeField, `${kind}s`);
    if (rating === undefined) return needs(`${kind}s`, sizeField);
    return count === 0 ? [] : buses.map((bus) => ({ bus, kind, rating, size: rating / BASE_KVA }));
  };
  const sites = [
    ...sitesOf('capacitor', 'capacitor-kvar', capacitors, capacitorKvar),
    ...sitesOf('generator', 'generator-kw', generators, generatorKw),
  ];
  for (const share of generatorOutput ?? []) checkNumber('generator-output', share, 'not-negative');
  if (generatorOutput && generatorOutput.length !== loadings.length) {
    refuse({
      code: 'output-count',
      given: generatorOutput.length,
      scenarios: loadings.length,
      place: { field: 'generator-output' },
    });
  }
  return {
    network: sites.length > 0 ? { ...network, sites } : network,
    loadings: generatorOutput
      ? loadings.map((loading, s) => amended(loading, { output: generatorOutput[s] }))
      : loadings,
    mostPlaced: { capacitor: capacitors ?? 0, generator: generators ?? 0 },
  };
}
