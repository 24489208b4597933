// What marks a package as a draft, or as final under a seal.
import type { Flow } from './flow.ts';
import type { Image } from './images.ts';
import type { Engineer } from './options.ts';
import { GREY, INK, textStyle } from './pen.ts';

export type Stamp = { notice: string; engineer?: undefined } | { engineer: Engineer; seal?: Image };

/** Two inches, which most licensing boards ask for. */
export const COVER_SEAL = 144;
const SHEET_SEAL = 108;

/** The height kept for the stamp at the foot of every sheet. */
export const stampHeight = (stamp: Stamp): number =>
  stamp.engineer ? (stamp.engineer.everySheet ? SHEET_SEAL + 8 : 0) : 12;

/** The seal, or a place for one, at the right, with the engineer's details beside it. */
export function drawSeal(
  flow: Flow,
  { engineer, seal }: Stamp & { engineer: Engineer },
  top: number,
  size: number,
): void {
  const { doc, pen } = flow;
  const left = flow.right - size;
  if (seal) doc.image(flow.image(seal), left, top, { fit: [size, size], align: 'center', valign: 'center' });
  else {
    doc.rect(left, top, size, size).lineWidth(0.5).dash(3, {}).stroke(GREY).undash();
    pen.write('Seal and signature', left + size / 2, top + size - 5, textStyle(6, 'regular', GREY), 'centre');
  }
  const lines = [
    `Licence ${engineer.licence}`,
    engineer.jurisdiction,
    ...(engineer.expiry ? [`Expires ${engineer.expiry}`] : []),
    `Sealed ${engineer.date}`,
  ];
  let y = top + size / 2 - 24;
  for (const [i, text] of [engineer.name, ...lines].entries()) {
    const style = textStyle(8.5, i === 0 ? 'bold' : 'regular');
    for (const part of pen.wrap(text, flow.width - size - 12, style))
      pen.write(part, left - 10, (y += 11), style, 'right');
  }
}

/** The watermark is drawn as outlines, so that it stays out of the text that a reader searches. */
export function drawSheetStamp(flow: Flow, stamp: Stamp, sheet: number): void {
  const { doc, pen, size } = flow;
  if (stamp.engineer) {
    if (stamp.engineer.everySheet && sheet > 0) drawSeal(flow, stamp, flow.bottom + 6, SHEET_SEAL);
    return;
  }
  doc
    .save()
    .translate(size[0] / 2, size[1] / 2)
    .rotate(-52)
    .fillOpacity(0.07);
  pen.outline('DRAFT', textStyle(170, 'bold', INK));
  doc.restore();
  pen.writeWithin(`DRAFT. ${stamp.notice}`, flow.left, flow.bottom + 12, flow.width, textStyle(7.5, 'bold'));
}
