import { buffer } from 'node:stream/consumers';
import { setImmediate as pause } from 'node:timers/promises';
import PDFDocument from 'pdfkit';
import { analyseDesign, nameOf, type Analysed } from '../../core/design.ts';
import type { Project } from '../../core/project.ts';
import { itemSections } from '../../core/report/outline.ts';
import { Display } from '../../core/units/format.ts';
import { VERSION } from '../installation.ts';
import { Refusal } from '../refusal.ts';
import { drawBlock } from './blocks.ts';
import { Flow } from './flow.ts';
import { textStyle } from './pen.ts';
import { drawTitleBlock } from './title-block.ts';

export interface PrintedPackage {
  pdf: Buffer;
  sheets: number;
  failing: boolean;
}

function analysed({ items }: Project): Analysed[] {
  if (items.length === 0) throw new Refusal('There is nothing to print: add an item.');
  return items.map(({ design }) => {
    const outcome = analyseDesign(design);
    if (!outcome.errors) return outcome;
    const [{ path, message }] = outcome.errors;
    throw new Refusal(`"${nameOf(design)}" cannot be printed until its input is mended. ${path}: ${message}`);
  });
}

export async function printPackage(project: Project): Promise<PrintedPackage> {
  const items = analysed(project);
  const doc = new PDFDocument({
    autoFirstPage: false,
    bufferPages: true,
    font: '',
    info: { Title: project.titleBlock.project ?? items[0].name, Creator: `Soffit ${VERSION}` },
  });
  const flow = new Flow(doc, items[0].units === 'US' ? 'Letter' : 'A4');
  for (const [index, item] of items.entries()) {
    flow.item = item.name;
    flow.newSheet();
    for (const section of itemSections(item, String(index), new Display(item.units), 'full')) {
      flow.need(200);
      flow.y += 8;
      flow.paragraph(section.title, textStyle(12, 'bold'));
      for (const block of section.blocks()) {
        drawBlock(flow, block, item.units);
        await pause();
      }
    }
  }
  flow.finish((sheet) => drawTitleBlock(flow, project.titleBlock, sheet));
  doc.end();
  return {
    pdf: await buffer(doc),
    sheets: flow.sheets.length,
    failing: items.some(({ analysis }) => analysis.checks.some(({ ok }) => !ok)),
  };
}
