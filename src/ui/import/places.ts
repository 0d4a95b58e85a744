/** Where in a previewed table a fault lies. */
import type { TablePreview } from '../../core/io/import';
import type { Fault } from '../../core/model/faults';

export function isInData({ headerRow }: TablePreview, { place }: Fault): boolean {
  return (place?.row ?? 0) > headerRow;
}

export function columnOf({ columns }: TablePreview, { place }: Fault): number {
  return place?.column ? place.column - 1 : columns.findIndex(({ field }) => field === place?.field);
}

/** Names a cell's column by the user's own header, which is what the preview and the spreadsheet show. */
export function underHeader(fault: Fault, table: TablePreview | undefined): Fault {
  if (!table || !fault.place?.field || !isInData(table, fault)) return fault;
  const field = table.columns[columnOf(table, fault)]?.header;
  return field ? { ...fault, place: { ...fault.place, field } } : fault;
}
