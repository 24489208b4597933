import type { Table } from '../../core/calc/table.ts';
import type { Point } from '../../core/geometry/polygon.ts';
import { sum } from '../../core/numeric/numeric.ts';
import { LEADING, type Flow } from './flow.ts';
import { FAILURE, GREY, INK, RULE, textStyle, TINT, type TextStyle } from './pen.ts';

const PAD = 3;
const SIZES = [7.5, 7, 6.5, 6];
const SKETCH_WIDTH = 34;
const TALLEST_ROW = 40;

/** Every column gets its longest word; the room that is left goes to those that would otherwise wrap. */
function columnWidths(flow: Flow, table: Table, size: number, room: number): { widths: number[]; fits: boolean } {
  const [body, head] = [textStyle(size), textStyle(size, 'bold')];
  const measure = (column: number, pieces: (text: string) => string[]) => {
    const { heading, unit = '' } = table.columns[column];
    const widest = (texts: string[], style: TextStyle) =>
      texts.flatMap(pieces).reduce((most, text) => Math.max(most, flow.pen.width(text, style)), 0);
    if (heading === '' && table.sketches) return SKETCH_WIDTH + 2 * PAD;
    const cells = table.rows.map((row) => row[column]);
    return (
      2 * PAD + 0.5 + Math.max(widest([heading, unit], head), widest(cells, body), widest(cells.filter(fails), head))
    );
  };
  const least = table.columns.map((_, i) =>
    Math.min(
      room / 3,
      measure(i, (text) => (text.length < 16 ? [text] : text.split(' '))),
    ),
  );
  const wanted = table.columns.map((_, i) =>
    Math.max(
      least[i],
      Math.min(
        room * 0.8,
        measure(i, (text) => [text]),
      ),
    ),
  );
  const [leastTotal, wantedTotal] = [sum(least, Number), sum(wanted, Number)];
  if (wantedTotal <= room)
    return {
      widths: wanted.map((width) => width * Math.min(room / wantedTotal, wantedTotal > 0.5 * room ? 2 : 1.5)),
      fits: true,
    };
  if (leastTotal > room) return { widths: least.map((width) => (width * room) / leastTotal), fits: false };
  return {
    widths: least.map((width, i) => width + ((wanted[i] - width) * (room - leastTotal)) / (wantedTotal - leastTotal)),
    fits: true,
  };
}

const fails = (cell: string): boolean => cell.startsWith('✗');

function drawSketch({ doc, y }: Flow, points: readonly Point[], left: number, height: number): void {
  for (const [i, [across, up]] of points.entries())
    doc[i === 0 ? 'moveTo' : 'lineTo'](left + across * SKETCH_WIDTH, y + 2.5 + (1 - up) * (height - 2));
  doc.lineWidth(0.8).stroke(INK);
}

/** A table whose header repeats on each sheet. With `links`, a last column gives each row's sheet. */
export function drawTable(flow: Flow, given: Table, links?: (string | undefined)[], indent = 0): void {
  const { pen, doc } = flow;
  const linked = links?.some(Boolean);
  const table = linked
    ? {
        ...given,
        columns: [...given.columns, { heading: 'Sheet', numeric: true }],
        rows: given.rows.map((row) => [...row, '']),
      }
    : given;
  const size = SIZES.find((trial) => columnWidths(flow, table, trial, flow.width - indent).fits) ?? SIZES.at(-1)!;
  const { widths } = columnWidths(flow, table, size, flow.width - indent);
  const [left, width, pitch] = [flow.left + indent, sum(widths, Number), size * LEADING];
  const heightOf = (cells: string[][]) => Math.max(...cells.map((lines) => lines.length)) * pitch + 3;

  const drawRow = (cells: string[][], styleOf: (column: number, line: number) => TextStyle) => {
    let x = left;
    for (const [column, lines] of cells.entries()) {
      const { numeric } = table.columns[column];
      for (const [i, line] of lines.entries()) {
        pen.write(
          line,
          numeric ? x + widths[column] - PAD : x + PAD,
          flow.y + 1.5 + size + i * pitch,
          styleOf(column, i),
          numeric ? 'right' : 'left',
        );
      }
      x += widths[column];
    }
    flow.y += heightOf(cells);
  };

  const bold = textStyle(size, 'bold');
  const headings = table.columns.map(({ heading }, i) => pen.wrap(heading, widths[i] - 2 * PAD, bold));
  const header = headings.map((lines, i) => [...lines, ...(table.columns[i].unit ? [table.columns[i].unit] : [])]);
  const drawHeader = (continued: boolean) => {
    if (table.title) flow.paragraph(table.title + (continued ? ' (continued)' : ''), textStyle(8.5, 'bold'), indent);
    flow.y += 2;
    doc.rect(left, flow.y, width, heightOf(header)).fill(TINT);
    drawRow(header, (column, line) => (line < headings[column].length ? bold : textStyle(size, 'regular', GREY)));
    pen.line(left, flow.y, left + width, flow.y, INK);
  };

  flow.y += table.title ? 6 : 2;
  flow.need(16 + heightOf(header) + Math.min(table.rows.length, table.rows.length <= 14 ? 14 : 4) * (pitch + 3));
  drawHeader(false);
  for (const [index, row] of table.rows.entries()) {
    const styleOf = (column: number) => (fails(row[column]) ? textStyle(size, 'bold', FAILURE) : textStyle(size));
    const wrapped = row.map((cell, i) => pen.wrap(cell, widths[i] - 2 * PAD, styleOf(i)));
    for (let from = 0; wrapped.some((lines) => lines.length > from); from += TALLEST_ROW) {
      const cells = wrapped.map((lines) => lines.slice(from, from + TALLEST_ROW));
      if (flow.need(heightOf(cells))) drawHeader(true);
      const link = links?.[index];
      if (link) flow.link(link, left, flow.y, width, heightOf(cells), flow.y + 1.5 + size, textStyle(size));
      if (table.sketches?.[index])
        drawSketch(
          flow,
          table.sketches[index],
          left +
            sum(
              widths.slice(
                0,
                table.columns.findIndex(({ heading }) => heading === ''),
              ),
              Number,
            ) +
            PAD,
          pitch,
        );
      drawRow(cells, styleOf);
    }
    pen.line(left, flow.y, left + width, flow.y, RULE, 0.3);
  }
  flow.y += 3;
  if (table.note) flow.paragraph(table.note, textStyle(7, 'regular', GREY), indent);
  flow.y += 3;
}
