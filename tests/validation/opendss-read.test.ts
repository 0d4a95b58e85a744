/** The counts of buses and of nodes without supply are from DSS C-API 0.14.5. */
import { describe, expect, test } from 'vitest';
import { mastersAmong } from '../../src/core/io/opendss/masters';
import { readOpenDss } from '../../src/core/io/opendss/read';
import { DisjointSets } from '../../src/core/model/sets';
import { problemOf } from '../../src/core/run/problem';
import { countTopologies } from '../../src/core/topology/count';
import { dssExpected, dssFeeder, dssFiles, dssFolder, hasDss } from '../support/opendss';

describe.skipIf(!hasDss)('reading real OpenDSS feeders', () => {
  test('cemig has 287 switches, 9 loops, 49 load nodes without supply, and solves step 19', () => {
    const files = dssFiles('cemig');
    const masters = mastersAmong(files);
    expect(masters).toEqual([dssExpected('cemig').master]);
    const { case: source, notes } = readOpenDss(dssFolder(files), masters[0]);
    const { buses, branches, circuit } = source;
    const index = new Map(buses.map(({ id }, at) => [id, at]));
    const sets = new DisjointSets(buses.length);
    const loops = branches.filter(({ from, to }) => !sets.join(index.get(from)!, index.get(to)!));
    const switches = branches.filter(({ switchable }) => switchable);
    expect([buses.length, switches.length, loops.length, circuit!.ownStep]).toEqual([18_445, 287, 9, 19]);
    const dark = notes.flatMap((note) => (note.code === 'dss-unsupplied' ? note.ids : []));
    const terminals = circuit!.loads.filter(({ id }) => dark.includes(id)).map(({ terminal }) => terminal);
    expect(terminals.flatMap(({ nodes }) => nodes.filter(Boolean))).toHaveLength(49);
  }, 60_000);

  test('ieee9500 has 110 switches and 12.7 million radial states', () => {
    const source = dssFeeder('ieee9500');
    expect(source.branches.filter(({ switchable }) => switchable)).toHaveLength(110);
    expect(countTopologies(problemOf(source, {}).space).count / 1e6).toBeCloseTo(12.7, 1);
  }, 60_000);
});
