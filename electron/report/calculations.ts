import { operatorNode } from '../../core/calc/math.ts';
import type { SheetLine, Step } from '../../core/calc/sheet.ts';
import { sum } from '../../core/numeric/numeric.ts';
import type { Calculation, Conclusion } from '../../core/report/checks.ts';
import { breakLines, joined, mathBoxes, type MathBox } from './equation.ts';
import { LEADING, type Flow } from './flow.ts';
import { FAILURE, GREY, INK, textStyle, TINT } from './pen.ts';
import { drawTable } from './tables.ts';

const LABEL_WIDTH = 128;
const ARTICLE_WIDTH = 56;
const GUTTER = 8;
const MATH_SIZE = 8.2;
const LINE_GAP = 2.2;
const LABEL = textStyle(7, 'regular', GREY);

/** Symbol = symbols = numbers = result, in smaller type if a part that cannot be broken is too wide. */
function equationLines(flow: Flow, step: Step, width: number, size = MATH_SIZE): { lines: MathBox[]; indent: number } {
  const { pen } = flow;
  const symbol = joined(mathBoxes(pen, step.symbol, { size }));
  const [equals] = mathBoxes(pen, operatorNode('='), { size });
  const sides = [step.symbolic, step.substituted].flatMap((side) =>
    side ? [equals, ...mathBoxes(pen, side, { size })] : [],
  );
  const results = step.results.flatMap((result, i) => [
    equals,
    ...mathBoxes(pen, result, { size, bold: i === step.results.length - 1 }),
  ]);
  const lines = breakLines([symbol, ...sides, ...results], width, symbol.width);
  const widest = Math.max(...lines.map((line, i) => line.width + (i > 0 ? symbol.width : 0)));
  return widest <= width + 0.01
    ? { lines, indent: symbol.width }
    : equationLines(flow, step, width, size * Math.min(0.97, width / widest));
}

function drawStep(flow: Flow, step: Step): void {
  const { pen } = flow;
  const mathLeft = flow.left + LABEL_WIDTH + GUTTER;
  const { lines, indent } = equationLines(flow, step, flow.right - ARTICLE_WIDTH - mathLeft);
  const labels = pen.wrap(step.label + (step.unitsNote ? ` (${step.unitsNote})` : ''), LABEL_WIDTH, LABEL);
  const firstBaseline = Math.max(lines[0].ascent, LABEL.size);
  const labelBaseline = labels.length > 1 ? LABEL.size : firstBaseline;
  const mathHeight = firstBaseline - lines[0].ascent + sum(lines, ({ ascent, descent }) => ascent + descent + LINE_GAP);
  const height = Math.max(mathHeight, labelBaseline + (labels.length - 1) * LABEL.size * 1.2 + 4) + 2;
  flow.need(height);
  for (const [i, text] of labels.entries())
    pen.write(text, flow.left, flow.y + labelBaseline + i * LABEL.size * 1.2, LABEL);
  let y = flow.y + firstBaseline - lines[0].ascent;
  for (const [i, line] of lines.entries()) {
    line.draw(mathLeft + (i > 0 ? indent : 0), y + line.ascent);
    y += line.ascent + line.descent + LINE_GAP;
  }
  if (step.article) drawArticle(flow, step.article, flow.y + firstBaseline);
  flow.y += height;
}

function drawArticle({ pen, right }: Flow, article: string, baseline: number): void {
  const scale = Math.min(1, (ARTICLE_WIDTH - 3) / pen.width(article, LABEL));
  pen.write(article, right, baseline, { ...LABEL, size: LABEL.size * scale }, 'right');
}

function drawLine(flow: Flow, line: SheetLine): void {
  if (line.type === 'step') return drawStep(flow, line);
  if (line.type === 'table') return drawTable(flow, line.table, undefined, LABEL_WIDTH + GUTTER);
  flow.need(line.type === 'heading' ? 40 : 12);
  if (line.type === 'heading') flow.y += 3;
  else if (line.article) drawArticle(flow, line.article, flow.y + 7.5);
  flow.paragraph(
    line.text,
    textStyle(7.5, line.type === 'heading' ? 'bold' : 'regular'),
    0,
    flow.width - ARTICLE_WIDTH,
  );
  flow.y += 3;
}

function drawConclusion(flow: Flow, { comparison, ratioText, ok, mend }: Conclusion): void {
  const { pen, doc } = flow;
  const math = joined(mathBoxes(pen, comparison, { size: MATH_SIZE + 0.3, bold: true }));
  const height = 17;
  flow.need(height + (mend ? 26 : 3));
  flow.y += 2;
  doc
    .rect(flow.left, flow.y, flow.width, height)
    .lineWidth(ok ? 0.4 : 1.4)
    .fillAndStroke(TINT, ok ? GREY : FAILURE);
  math.draw(flow.left + 6, flow.y + 11.5);
  pen.write(
    `ratio ${ratioText}    ${ok ? 'OK' : '✗ FAILS'}`,
    flow.right - 6,
    flow.y + 11.5,
    textStyle(8.5, 'bold', ok ? INK : FAILURE),
    'right',
  );
  flow.y += height + 3;
  if (mend) flow.paragraph(`To mend it: ${mend}`, textStyle(8, 'regular', FAILURE));
}

export function drawCalculation(
  flow: Flow,
  { title, subtitle, lines, conclusion }: Calculation,
  anchor: string | undefined,
  bookmark: (title: string) => void,
): void {
  flow.y += 9;
  flow.need(80);
  if (anchor) flow.anchor(anchor);
  bookmark(subtitle ? `${title} (${subtitle.split(' · ')[0]})` : title);
  const heading = textStyle(9.5, 'bold');
  const aside = textStyle(8, 'regular', GREY);
  const asideWidth = subtitle ? flow.pen.width(subtitle, aside) + 12 : 0;
  const beside = flow.pen.width(title, heading) + asideWidth <= flow.width;
  if (subtitle && beside) flow.pen.write(subtitle, flow.right, flow.y + heading.size, aside, 'right');
  flow.paragraph(title, heading);
  if (subtitle && !beside) flow.paragraph(subtitle, aside);
  flow.pen.line(flow.left, flow.y + 1, flow.right, flow.y + 1);
  flow.y += 4 * LEADING;
  for (const [i, line] of lines.entries()) {
    // A verdict should not stand alone at the top of a sheet.
    if (conclusion && i === lines.length - 1) flow.need(60);
    drawLine(flow, line);
  }
  if (conclusion) drawConclusion(flow, conclusion);
}
