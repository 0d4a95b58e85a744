/** Whether a file or a sheet is named as a table of profiles, SimBench's names among them. */
export function isNamedProfiles(path: string): boolean {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return /^((load|res|gen|generation|pv|wind|powerplant)?[ _-]?profiles?|load[ _-]?shapes?|(perfis|perfil|curvas?)([ _-]de[ _-]carga)?)(\.(csv|tsv|txt))?$/i.test(
    name.trim(),
  );
}
