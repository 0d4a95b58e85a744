/** Reads an OpenDSS master file, with all that it redirects to, as a case with a circuit. */
import type { Case } from '../../model/case';
import { refuse } from '../../model/faults';
import { isLocated } from '../../model/geography';
import type { Note } from '../../model/notes';
import { withinLimit } from '../common/limits';
import { Assembly } from './assemble';
import { voltageBases } from './build/bases';
import { branchesOf } from './build/branches';
import { busesOf } from './build/buses';
import { DssRegulatorControl } from './classes/controls';
import { DssSource } from './classes/source';
import { adoptPositions } from './coordinates';
import { notesOf } from './notes';
import { DssScript } from './script';
import type { OpenDssFiles } from './syntax/files';

export type { OpenDssFiles } from './syntax/files';

/** `coordinates` is a file to place the buses by, if the model does not. */
export function readOpenDss(
  files: OpenDssFiles,
  master: string,
  coordinates?: string,
): { case: Case; notes: Note[] } {
  const script = new DssScript(files, master);
  const { space } = script;
  if (space.name === undefined) return refuse({ code: 'dss-no-circuit', place: { file: master } });
  const adopted = coordinates === undefined ? [] : adoptPositions(space, coordinates);
  const assembly = new Assembly(space);
  const { circuit, links } = assembly;
  const held = new Map(space.all(DssSource).map((source) => [source.id, source]));
  const remotes = new Map(circuit.regulators.map(({ id, remote }) => [id, remote]));
  const bases = voltageBases(circuit, links, { listedKv: space.basesKv, busKv: space.busKv, held });
  for (const control of space.all(DssRegulatorControl)) {
    const { bus } = remotes.get(control.id) ?? {};
    if (bus !== undefined && !bases.kv.has(bus))
      control.refuse({ code: 'unknown-id', entity: 'bus', id: bus });
  }
  withinLimit('buses', bases.kv.size, master);
  withinLimit('branches', links.length, master);
  const source: Case = {
    name: space.name || master,
    buses: busesOf(circuit, bases.kv, held, space),
    branches: branchesOf(links, bases.kv),
    scenarios: [],
    circuit,
  };
  const notes = [...notesOf(source, script, assembly, bases), ...adopted];
  if (isLocated(source) && !space.onGlobe) notes.push({ kind: 'assumed', code: 'coordinates-projected' });
  return { case: source, notes };
}
