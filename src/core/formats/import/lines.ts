/** The lines of a text one at a time, so that a large file is never held twice. */
export function* linesOf(source: string): Generator<[content: string, line: number], void> {
  const ending = source.includes('\n') ? '\n' : '\r';
  for (let start = 0, line = 1; start < source.length; line++) {
    const found = source.indexOf(ending, start);
    const end = found < 0 ? source.length : found;
    yield [source.slice(start, end).trim(), line];
    start = end + 1;
  }
}
