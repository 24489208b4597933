import { ticks } from 'd3-array';
import type { Point } from '../geometry/polygon.ts';
import { formatNumber, type Display } from '../units/format.ts';
import type { QuantityKind } from '../units/kinds.ts';
import { Plot, type Series } from './plot.ts';
import { label, lines, type Shape } from './shapes.ts';

type Axis = readonly [title: string, kind: QuantityKind];

const BOX = { left: 0, right: 1000, bottom: 0, top: 560 };

/** A diagram of one quantity against another that runs from zero. `at` places a pair of values on it. */
export function chart(
  series: readonly Series[],
  [across, kind]: Axis,
  up: Axis,
  show: Display,
): { frame: Shape[]; at: (values: Point) => Point } {
  const plot = new Plot(BOX, series);
  const greatest = Math.max(...series.flat().map(([x]) => x));
  const size = 1 / show.convert(1, kind);
  const marks = ticks(0, greatest / size, 6).map((value) => ({ value, x: (BOX.right * value * size) / greatest }));
  return {
    at: ([x, value]) => plot.point([(BOX.right * x) / greatest, value]),
    frame: [
      ...plot.frame(...up, show),
      lines(
        'grid',
        marks.map(({ x }) => [
          [x, BOX.bottom],
          [x, BOX.top],
        ]),
      ),
      ...marks.map(({ x, value }) => label(formatNumber(value), [x, BOX.bottom], 'below', 'note')),
      label(`${across}, ${show.unit(kind)}`, [BOX.right / 2, -0.07 * BOX.top], 'below', 'title'),
    ],
  };
}
