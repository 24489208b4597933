import { STANDING_KEY } from '../../core/report/outline.ts';
import { VERSION } from '../installation.ts';
import { MARGIN, TITLE_BLOCK_HEIGHT, type Flow } from './flow.ts';
import type { Identity } from './front-matter.ts';
import { GREY, INK, textStyle } from './pen.ts';

const CAPTION = textStyle(5.5, 'regular', GREY);
const joinGiven = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(' · ');

/** The title block and footer of one sheet, which counts from 0. */
export function drawTitleBlock(flow: Flow, { title, revision, fingerprint }: Identity, sheet: number): void {
  const { pen, doc, left, right, width } = flow;
  const rows: [caption: string, text: string | undefined][][] = [
    [
      ['Firm', title.firm],
      ['Designed by', title.designedBy],
      ['Date', title.designedOn],
      ['Job number', title.jobNumber],
    ],
    [
      ['Project', joinGiven(title.project, title.bridge)],
      ['Checked by', title.checkedBy],
      ['Date', title.checkedOn],
      ['Revision', revision],
    ],
  ];
  const edges = [0, 0.47, 0.67, 0.79, 1].map((share) => left + share * width);
  const pitch = TITLE_BLOCK_HEIGHT / 3;
  const cell = (row: number, from: number, to: number, caption: string, text = '', bold = false) => {
    const [x, y] = [edges[from], MARGIN.top + row * pitch];
    doc
      .rect(x, y, edges[to] - x, pitch)
      .lineWidth(0.4)
      .stroke(INK);
    pen.write(caption, x + 3, y + 6, CAPTION);
    pen.writeWithin(text, x + 3, y + 15, edges[to] - x - 6, textStyle(8, bold ? 'bold' : 'regular'));
  };
  for (const [row, cells] of rows.entries())
    for (const [i, [caption, text]] of cells.entries()) cell(row, i, i + 1, caption, text);
  cell(2, 0, 3, 'Item', flow.sheets[sheet], true);
  cell(2, 3, 4, '', `Sheet ${sheet + 1} of ${flow.sheets.length}`, true);

  const foot = flow.size[1] - MARGIN.bottom + 12;
  pen.line(left, foot - 7, right, foot - 7);
  pen.write(STANDING_KEY, left, foot, CAPTION);
  pen.write(`SHA-256 of the inputs: ${fingerprint}`, left, foot + 8, CAPTION);
  pen.write(`Soffit ${VERSION}`, right, foot, textStyle(6.5, 'regular', GREY), 'right');
}
