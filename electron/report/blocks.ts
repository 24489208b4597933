import type { Block } from '../../core/report/outline.ts';
import type { UnitSystem } from '../../core/units/units.ts';
import { drawCalculation } from './calculations.ts';
import { drawFigure } from './figures.ts';
import type { Flow } from './flow.ts';
import { textStyle } from './pen.ts';
import { drawTable } from './tables.ts';

export const BODY = textStyle(8.5);

/** `bookmark` is called with the title of each calculation, on the sheet where it starts. */
export function drawBlock(flow: Flow, block: Block, system: UnitSystem, bookmark: (title: string) => void): void {
  switch (block.type) {
    case 'subheading':
      flow.y += 5;
      flow.need(40);
      flow.paragraph(block.text, textStyle(8.5, 'bold'));
      flow.y += 2;
      return;
    case 'paragraph':
      flow.paragraph(block.text, block.strong ? textStyle(10, 'bold') : BODY);
      flow.y += 4;
      return;
    case 'list':
      for (const item of block.items) {
        flow.need(2 * BODY.size);
        flow.pen.write('•', flow.left + 2, flow.y + BODY.size, BODY);
        flow.paragraph(item, BODY, 12);
        flow.y += 2;
      }
      return;
    case 'table':
      return drawTable(flow, block.table, block.links);
    case 'figure':
      return drawFigure(flow, block.figure, system);
    case 'calculation':
      return drawCalculation(flow, block.calculation, block.anchor, bookmark);
  }
}
