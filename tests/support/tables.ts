import { readTables } from '../../src/core/io/tables/tables';
import type { InputSheet } from '../../src/core/io/tables/sheets';
import { TABLE_ROLES } from '../../src/core/io/common/import-types';
import type { TableRole } from '../../src/core/io/common/import-types';
import type { Case } from '../../src/core/model/case';
import { InputError } from '../../src/core/model/faults';

/** A case from tables whose roles are known. Throws an `InputError`. */
export function caseFromTables(name: string, byRole: Partial<Record<TableRole, InputSheet>>): Case {
  const given = TABLE_ROLES.flatMap((role) => (byRole[role] ? [{ role, sheet: byRole[role] }] : []));
  const tables = Object.fromEntries(given.map(({ role, sheet }) => [sheet.key, { role }]));
  const { imported, faults } = readTables(
    given.map(({ sheet }) => sheet),
    { name, tables },
  );
  if (!imported) throw new InputError(faults);
  return imported.case;
}
