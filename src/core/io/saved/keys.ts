/** The first key given twice in one object of valid JSON text. `JSON.parse` would silently keep the second. */
export function findRepeatedKey(text: string): { key: string; line: number } | undefined {
  const objects: Set<string>[] = [];
  for (const match of text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g)) {
    const [token, quoted, colon] = match;
    if (token === '{') objects.push(new Set());
    else if (token === '}') objects.pop();
    else if (colon) {
      const key = quoted.includes('\\') ? String(JSON.parse(quoted)) : quoted.slice(1, -1);
      const keys = objects[objects.length - 1];
      if (keys.has(key)) return { key, line: text.slice(0, match.index).split('\n').length };
      keys.add(key);
    }
  }
  return undefined;
}
