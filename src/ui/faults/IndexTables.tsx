import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { ReliabilityResult, ServedIndices } from '../../core/studies/outages/indices-types';
import { fixed } from '../../words/common/numbers';
import { ExportButtons } from '../export/ExportButtons';
import { LongTable, Segments } from './parts';
import { text } from './text';

const KINDS = ['feeders', 'branches', 'buses'] as const;
type IndexTableKind = (typeof KINDS)[number];

type FigureRow = readonly [string, ...(number | null)[]];

const DECIMALS: Record<IndexTableKind, readonly number[]> = {
  feeders: [0, 4, 4, 2, 0],
  buses: [0, 4, 4, 2, 0],
  branches: [4, 1, 4, 4, 0],
};

function servedRow(name: string, { customers, saifi, saidiH, caidiH, ensKwh }: ServedIndices): FigureRow {
  return [name, customers, saifi, saidiH, caidiH, ensKwh];
}

/** Branches come by what they add to the energy not supplied, and buses by their hours without supply. */
function rowsOf({ feeders, branches, buses }: ReliabilityResult, kind: IndexTableKind): FigureRow[] {
  if (kind === 'feeders') return feeders.map((feeder) => servedRow(feeder.name, feeder));
  if (kind === 'branches')
    return branches.map((one) => [
      one.id,
      one.failuresPerYear,
      one.repairH,
      one.saifi,
      one.saidiH,
      one.ensKwh,
    ]);
  return buses
    .filter(({ customers, loadKw }) => customers > 0 || loadKw > 0)
    .toSorted((a, b) => b.saidiH - a.saidiH)
    .map((bus) => servedRow(bus.id, bus));
}

interface IndexTablesProps {
  readonly result: ReliabilityResult;
  readonly onOpen: (branch: string) => void;
}

export function IndexTables({ result, onOpen }: IndexTablesProps): ReactElement {
  const [kind, setKind] = useState<IndexTableKind>(result.feeders.length > 1 ? 'feeders' : 'branches');
  const rows = useMemo(() => rowsOf(result, kind), [result, kind]);
  const columns = text.indexColumns[kind];
  return (
    <div>
      <div className="compare-head">
        <div>
          <Segments
            label={text.indicesBy}
            names={KINDS}
            words={text.indexTables}
            current={kind}
            onChoose={setKind}
          />
        </div>
        <ExportButtons name={text.indicesFile(text.indexTables[kind])} rows={() => [columns, ...rows]} />
      </div>
      <LongTable
        key={kind}
        className="wrapped faults-indices"
        label={text.indexTables[kind]}
        columns={columns}
        rows={rows}
      >
        {([name, ...values]) => (
          <tr key={name}>
            <td>
              {kind === 'branches' ? (
                <button type="button" className="link plan-link" onClick={() => onOpen(name)}>
                  {name}
                </button>
              ) : (
                name
              )}
            </td>
            {values.map((value, k) => (
              <td key={k}>{fixed(value, DECIMALS[kind][k])}</td>
            ))}
          </tr>
        )}
      </LongTable>
    </div>
  );
}
