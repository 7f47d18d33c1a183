/** Hands out names that no item has: the one asked for, or else "name 2", "name 3" and so on. */
export function nameSource(items: readonly { name: string }[]): (wanted: string) => string {
  const taken = new Set(items.map(({ name }) => name));
  const counts = new Map<string, number>();
  return (wanted) => {
    const stem = wanted.replace(/ \d+$/, '').slice(0, 480);
    let name = wanted;
    let count = counts.get(stem) ?? 1;
    while (taken.has(name)) name = `${stem} ${++count}`;
    counts.set(stem, count);
    taken.add(name);
    return name;
  };
}
