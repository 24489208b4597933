import type { Verdict } from '../calc/checks.ts';
import { empirical, formula } from '../calc/formula.ts';
import type { Sheet } from '../calc/sheet.ts';
import type { Profile } from '../section/profile.ts';
import type { Basis } from './materials.ts';
import type { Printing } from './printing.ts';

/** A section as the minimum-steel rules see it, with its tension face at the bottom. */
export interface LightSection {
  profile: Profile;
  /** Gross area, and gross section modulus at the tension face. */
  Ag: number;
  Sc: number;
  /** Tension bars, and their depth. */
  As: number;
  d: number;
  Mr: number;
  /** Absent where no moment is given, and the 1.33 Mu relief cannot be had. */
  Mu?: number;
}

export interface MinimumVerdict extends Verdict {
  /** The factored cracking moment, in the rules that have one. */
  Mcr?: number;
}

export type MinimumSteelRule = (sheet: Sheet, basis: Basis, section: LightSection) => MinimumVerdict;

const MEND = 'Add tension steel.';
const leastArea = formula('Asmin = 0.03 * Ag * fc / fy', 'Least area of tension steel');

export const minimumByRatio: MinimumSteelRule = (sheet, { code, fc, fy }, { Ag, As }) => ({
  demand: sheet.step(leastArea, { Ag, fc, fy }, code.cite.minimumSteel),
  capacity: sheet.given('As', As, 'Tension steel at the section'),
  kind: 'area',
  symbols: ['Asmin', 'As'],
  provision: code.cite.minimumSteel,
  mend: MEND,
});

const leastResistance = formula('Mmin = min(Mcr, 1.33 * Mu)', 'Least resistance');

function againstResistance(sheet: Sheet, { code }: Basis, Mcr: number, { Mr, Mu }: LightSection): MinimumVerdict {
  const provision = code.cite.minimumSteel;
  return {
    Mcr,
    demand:
      Mu === undefined
        ? sheet.given('Mmin', Mcr, 'Least resistance', provision)
        : sheet.step(leastResistance, { Mcr, Mu }, provision),
    capacity: Mr,
    kind: 'moment',
    symbols: ['Mmin', 'Mr'],
    provision,
    mend: MEND,
  };
}

export function minimumByCrackingMoment(p: Printing): MinimumSteelRule {
  const upperRupture = empirical(
    `fr = ${p.pick(0.97, 0.37)} * sqrt(fc)`,
    'Modulus of rupture for minimum steel',
    p.units({ stress: 'fr fc' }),
  );
  const cracking = formula('Mcr = 1.2 * fr * Sc', 'Cracking moment, factored');
  return (sheet, basis, section) => {
    const fr = sheet.step(upperRupture, { fc: basis.fc }, basis.code.cite.rupture);
    return againstResistance(sheet, basis, sheet.step(cracking, { fr, Sc: section.Sc }), section);
  };
}

/** γ3, the ratio of yield to tensile strength. A grade between two listed ones takes the higher; beyond them, 1. */
export function yieldRatio({ fy, spec, code }: Basis): number {
  const upTo = (MPa: number, ksi: number) => fy <= Math.max(code.printing.stress(MPa, ksi), MPa) + 1e-6;
  if (upTo(420, 60)) return spec === 'A706' ? 0.75 : 0.67;
  if (!upTo(550, 80)) return 1;
  if (spec === 'A706') return 0.8;
  return upTo(520, 75) ? 0.75 : 0.76;
}

export function minimumByFactoredCracking(p: Printing): MinimumSteelRule {
  const rupture = empirical(
    `fr = ${p.pick(0.63, 0.24)} * lambda * sqrt(fc)`,
    'Modulus of rupture',
    p.units({ stress: 'fr fc' }),
  );
  const cracking = formula('Mcr = gamma3 * gamma1 * fr * Sc', 'Cracking moment, factored');
  return (sheet, basis, section) => {
    const fr = sheet.step(rupture, { fc: basis.fc, lambda: basis.lambda }, basis.code.cite.rupture);
    const Mcr = sheet.step(cracking, { gamma3: yieldRatio(basis), gamma1: 1.6, fr, Sc: section.Sc });
    return againstResistance(sheet, basis, Mcr, section);
  };
}
