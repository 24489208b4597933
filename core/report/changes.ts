// What differs between two versions of a design.
import type { Table } from '../calc/table.ts';

const NONE = '–';

/** The rows of two name-and-value tables that are not the same. */
export function changedRows(
  title: string,
  before: Table['rows'],
  after: Table['rows'],
  headings: readonly [string, string, string],
): Table {
  const [old, now] = [before, after].map((rows) => new Map(rows.map(([name, value]) => [name, value])));
  const names = [...new Set([...now.keys(), ...old.keys()])].filter((name) => old.get(name) !== now.get(name));
  return {
    title,
    columns: headings.map((heading) => ({ heading })),
    rows: names.map((name) => [name, old.get(name) ?? NONE, now.get(name) ?? NONE]),
  };
}
