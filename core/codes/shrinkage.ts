import { empirical } from '../calc/formula.ts';
import type { Sheet } from '../calc/sheet.ts';
import type { Basis } from './materials.ts';
import type { Printing } from './printing.ts';

/** Steel per unit width, on one face and in one direction, of a part `b` wide and `h` thick. */
export type ShrinkageRule = (sheet: Sheet, basis: Basis, b: number, h: number) => number;

const LABEL = 'Shrinkage and temperature steel, each face and each way';
const halfOfGross = empirical('Ast = 0.75 * h / (2 * fy)', LABEL, { 'mm2/mm': 'Ast', mm: 'h', MPa: 'fy' });

export const shrinkageByGrossArea: ShrinkageRule = (sheet, { code, fy }, _b, h) =>
  sheet.step(halfOfGross, { h, fy }, code.cite.shrinkage);

export function shrinkageByPerimeter(p: Printing): ShrinkageRule {
  const area = empirical(
    `Ast = max(${p.pick(0.233, 0.11)}, min(${p.pick(0.75, 1.3)} * b * h / (2 * (b + h) * fy), ${p.pick(1.27, 0.6)}))`,
    LABEL,
    p.units({ steel: 'Ast', length: 'b h', stress: 'fy' }),
  );
  return (sheet, { code, fy }, b, h) =>
    sheet.step(area, { b, h, fy: Math.min(fy, p.stress(520, 75)) }, code.cite.shrinkage);
}
