/** Edits between two words, with a swap of neighbours as one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    const above = rows[i - 1]!;
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replace = above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(
        above[j]! + 1,
        row[j - 1]! + 1,
        replace,
        swapped ? rows[i - 2]![j - 2]! + 1 : Infinity,
      );
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

/** The one of `known` that `word` is most likely a typo of, if any is near. */
export function findNearest(word: string, known: string[]): string | undefined {
  const [nearest] = known
    .map((name) => ({ name, edits: distance(word.toLowerCase().slice(0, 64), name) }))
    .filter(({ edits }) => edits <= Math.max(1, Math.min(3, word.length / 3)))
    .sort((a, b) => a.edits - b.edits);
  return nearest?.name;
}
