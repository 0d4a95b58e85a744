const STRING_OR_WORD = /"[^"\\]*(?:\\.[^"\\]*)*"|NaN|Infinity/g;
const AS_JSON: Readonly<Record<string, string | undefined>> = { NaN: 'null', Infinity: '1e999' };

/** JSON as Python writes it, with bare NaN and Infinity. NaN is read as an empty value. */
export function parsePython(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!/NaN|Infinity/.test(text)) throw error;
    return JSON.parse(text.replace(STRING_OR_WORD, (token) => AS_JSON[token] ?? token));
  }
}
