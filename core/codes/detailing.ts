import { empirical } from '../calc/formula.ts';
import type { Printing } from './printing.ts';

export function detailingRules(p: Printing) {
  const units = p.units({ length: 'smin smax db ag h d Ln lext' });
  return {
    leastGap: empirical(
      `smin = max(1.5 * db, 1.5 * ag, ${p.pick(38, 1.5)})`,
      'Least clear distance between bars',
      units,
    ),
    layerGap: empirical(`smin = max(db, ${p.pick(25, 1)})`, 'Least clear distance between layers', units),
    mainSpacing: empirical(`smax = min(1.5 * h, ${p.pick(450, 18)})`, 'Greatest spacing', units),
    shrinkageSpacing: empirical(`smax = min(3 * h, ${p.pick(450, 18)})`, 'Greatest spacing of shrinkage steel', units),
    extension: empirical('lext = max(d, 15 * db, Ln / 20)', 'Extension past the point of no need', units),
    inflectionExtension: empirical('lext = max(d, 12 * db, Ln / 16)', 'Extension past the point of inflection', units),
    /** How far bottom bars run past the centre of a support. */
    embedment: p.length(150, 6),
    stockLength: p.span(18_000, 60),
  };
}

export type DetailingRules = ReturnType<typeof detailingRules>;
