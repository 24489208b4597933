import type { Table } from '../core/calc/table.ts';

export function aligned(rows: string[][], numeric: (column: number) => boolean | undefined = () => false): string[] {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  return rows.map((row) =>
    `  ${row.map((cell, i) => (numeric(i) ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))).join('  ')}`.trimEnd(),
  );
}

export function tableLines({ title, columns, rows }: Table): string[] {
  const units = columns.some(({ unit }) => unit) ? [columns.map(({ unit }) => unit ?? '')] : [];
  return [
    '',
    ...(title ? [`  ${title}`] : []),
    ...aligned([columns.map(({ heading }) => heading), ...units, ...rows], (i) => columns[i].numeric),
  ];
}
