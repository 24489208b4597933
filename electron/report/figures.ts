import { layOut, TEXT_SIZE, type Primitive } from '../../core/drawing/layout.ts';
import type { Figure } from '../../core/drawing/shapes.ts';
import { LIGHT } from '../../core/drawing/styles.ts';
import { centredView, figureBounds, marginOf } from '../../core/drawing/view.ts';
import type { UnitSystem } from '../../core/units/units.ts';
import type { Flow } from './flow.ts';
import { textStyle, type Pen } from './pen.ts';

/** Points to one of the drawing's pixels. */
const PIXEL = 0.6;
const POINTS_PER_MM = 72 / 25.4;

const TITLE_HEIGHT = 18;
const SMALLEST_UPRIGHT = 75;

const SCALES: Record<UnitSystem, number[]> = {
  SI: [1, 2, 5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150, 200, 250, 300, 400, 500, 600, 750, 1000],
  US: [1, 2, 4, 8, 12, 16, 24, 32, 48, 64, 96, 120, 144, 192, 240, 300, 360, 480, 600, 720, 960, 1200],
};

function paint(pen: Pen, primitive: Primitive): void {
  const { doc } = pen;
  const { stroke, fill, width = 1, dash, bold } = primitive.pen;
  if (primitive.type === 'text') {
    const { left, top, width: across, height } = primitive.box;
    if (fill) doc.rect(left - 1, top + 1.5, across + 2, height - 3).fill(LIGHT[fill]);
    return pen.write(
      primitive.text,
      left,
      top + 0.92 * TEXT_SIZE,
      textStyle(TEXT_SIZE, bold ? 'bold' : 'regular', LIGHT[stroke ?? 'ink']),
    );
  }
  if (primitive.type === 'dots') {
    for (const { x, y } of primitive.centres) doc.circle(x, y, primitive.radius);
    if (primitive.centres.length > 0) doc.fill(LIGHT[fill ?? stroke ?? 'ink']);
    return;
  }
  if (primitive.strokes.length === 0) return;
  doc.lineWidth(width);
  if (dash) doc.dash([...dash] as unknown as number, {});
  for (const points of primitive.strokes) {
    doc.moveTo(points[0], points[1]);
    for (let i = 2; i < points.length; i += 2) doc.lineTo(points[i], points[i + 1]);
    if (primitive.closed) doc.closePath();
  }
  if (primitive.closed && fill) doc.fillAndStroke(LIGHT[fill], LIGHT[stroke ?? fill], 'even-odd');
  else doc.stroke(LIGHT[stroke ?? 'ink']);
  if (dash) doc.undash();
}

/** The largest usual scale at which a figure fits this many points, or for a diagram the largest of all. */
function fitted(figure: Figure, across: number, down: number, system: UnitSystem) {
  const box = figureBounds(figure);
  const margin = marginOf(figure);
  const width = across / PIXEL;
  const fitting = Math.min(
    (width - 2 * margin.x) / (box.right - box.left),
    (down / PIXEL - 2 * margin.y) / (box.top - box.bottom),
  );
  const least = POINTS_PER_MM / (fitting * PIXEL);
  const ratio = SCALES[system].find((trial) => trial >= least) ?? Math.ceil(least / 500) * 500;
  const scale = figure.toScale ? POINTS_PER_MM / ratio / PIXEL : fitting;
  const height = (box.top - box.bottom) * scale + 2 * margin.y;
  return { ratio, view: centredView(box, scale, width, height), across, down: height * PIXEL + TITLE_HEIGHT };
}

/** Draws a figure and its title from the current origin. */
function drawFitted(pen: Pen, figure: Figure, { ratio, view, across }: ReturnType<typeof fitted>): void {
  pen.writeWithin(figure.title + (figure.toScale ? ` — scale 1:${ratio}` : ''), 0, 14, across, textStyle(8.5, 'bold'));
  const measure = (text: string, bold: boolean) => pen.width(text, textStyle(TEXT_SIZE, bold ? 'bold' : 'regular'));
  pen.doc.translate(0, TITLE_HEIGHT).scale(PIXEL).lineJoin('round');
  for (const primitive of layOut(figure.shapes, view, measure)) paint(pen, primitive);
}

/** A figure as vectors. A wide drawing is turned to read from the right, and shares its sheet with the next if it can. */
export function drawFigure(flow: Flow, figure: Figure, system: UnitSystem): void {
  const { doc, pen } = flow;
  const tallest = flow.bottom - flow.top - 50;
  const upright = fitted(figure, flow.width, figure.toScale ? 0.55 * tallest : tallest, system);
  const turned = fitted(figure, tallest + 24, flow.width - TITLE_HEIGHT, system);
  const { left: from, right: to, top, bottom } = figureBounds(figure);
  if (
    figure.toScale &&
    to - from > 2 * (top - bottom) &&
    upright.ratio > SMALLEST_UPRIGHT &&
    turned.ratio < upright.ratio
  ) {
    const left = flow.column(turned.down, turned.across);
    doc.save().translate(left, flow.bottom).rotate(-90);
    drawFitted(pen, figure, turned);
  } else {
    flow.need(upright.down);
    doc.save().translate(flow.left, flow.y);
    drawFitted(pen, figure, upright);
    flow.y += upright.down;
  }
  doc.restore();
}
