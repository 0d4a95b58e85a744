/** Branches as the command line's options take them, so that a report's list can be pasted into one. */
export function branchList(ids: readonly string[], separator: string = ','): string {
  const quoted = (id: string): string =>
    /[",]|^none$|^\s|\s$/.test(id) ? `"${id.replaceAll('"', '""')}"` : id;
  return ids.length === 0 ? 'none' : ids.map(quoted).join(separator);
}
