import type { ReactElement } from 'react';
import { ENCODINGS, TABLE_ROLES } from '../../core/io/import';
import { Grid } from './Grid';
import type { PreviewProps } from './Grid';
import { Pick } from './Pick';
import { text } from './text';

const HEADER_WITHIN_ROWS = 30;

export function TableCard(props: PreviewProps): ReactElement {
  const { table, onChange } = props;
  const last = Math.max(table.headerRow, Math.min(table.rows.length, HEADER_WITHIN_ROWS));
  return (
    <section className="import-table" aria-label={table.key}>
      <div className="import-fields">
        <h3>{table.key}</h3>
        <Pick
          label={text.role}
          value={table.role}
          choices={[...TABLE_ROLES, 'profiles', 'skip']}
          word={(role) => text.roles[role]}
          onPick={(role) => onChange({ role, columns: undefined })}
        />
        <Pick
          label={text.headerRow}
          value={String(table.headerRow)}
          choices={Array.from({ length: last + 1 }, (_, row) => String(row))}
          word={(row) => (row === '0' ? text.noHeader : text.row(Number(row)))}
          onPick={(row) => onChange({ headerRow: Number(row) })}
        />
        <Pick
          label={text.decimal}
          value={table.decimal}
          choices={['.', ',']}
          word={(mark) => text.decimals[mark]}
          onPick={(decimal) => onChange({ decimal })}
        />
        {table.encoding && (
          <Pick
            label={text.encoding}
            value={table.encoding}
            choices={ENCODINGS}
            onPick={(encoding) => onChange({ encoding, rows: undefined })}
          />
        )}
      </div>
      {table.role !== 'skip' && <Grid {...props} />}
    </section>
  );
}
