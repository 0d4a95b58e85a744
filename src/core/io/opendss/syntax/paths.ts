/** A Windows network path's server and share, above which `..` cannot lead. `//./` and `//?/` name devices instead. */
const SHARE = /^\/\/(?![.?]+\/)[^/]+\/[^/]+/;

/** A path as a script writes it, from a folder: with `/`, and with `.` and `..` resolved as far as they can be. */
export function resolvePath(folder: string, written: string): string {
  const path = written.trim().replaceAll('\\', '/');
  const whole = /^(\/|[a-z]:)/i.test(path) || !folder ? path : `${folder.replace(/\/$/, '')}/${path}`;
  const share = SHARE.exec(whole)?.[0] ?? '';
  const parts: string[] = [];
  for (const part of whole.slice(share.length).split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part && part !== '.' && !(share && part === '..')) parts.push(part);
  }
  if (share) return [share, ...parts].join('/');
  return (whole.startsWith('/') ? '/' : '') + parts.join('/');
}

export function folderOf(path: string): string {
  const end = path.lastIndexOf('/');
  return end === 0 ? '/' : path.slice(0, Math.max(0, end));
}

/** The paths that a redirect tries, in turn. */
export function scriptPaths(folder: string, written: string): string[] {
  const path = resolvePath(folder, written);
  return /\.[^/]*$/.test(path) ? [path] : [path, `${path}.dss`];
}
