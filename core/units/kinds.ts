import { unit, type Dimension, type UnitSystem } from './units.ts';

/** Each kind of quantity, with the unit engineers read it in: SI, then US. */
const DISPLAY_UNITS = {
  ratio: ['', ''],
  angle: ['deg', 'deg'],
  length: ['mm', 'in'],
  span: ['m', 'ft'],
  area: ['mm2', 'in2'],
  modulus: ['mm3', 'in3'],
  inertia: ['mm4', 'in4'],
  volume: ['m3', 'yd3'],
  force: ['kN', 'kip'],
  mass: ['kg', 'lb'],
  moment: ['kN*m', 'kip*ft'],
  stress: ['MPa', 'ksi'],
  pressure: ['kPa', 'ksf'],
  lineLoad: ['kN/m', 'kip/ft'],
  density: ['kg/m3', 'pcf'],
  unitWeight: ['kN/m3', 'kcf'],
  stiffness: ['kN*m2', 'kip*ft2'],
  spring: ['kN*m/rad', 'kip*ft/rad'],
  areaPerWidth: ['mm2/m', 'in2/ft'],
  momentPerWidth: ['kN*m/m', 'kip*ft/ft'],
  curvature: ['1/m', '1/in'],
} as const;

export type QuantityKind = keyof typeof DISPLAY_UNITS;
export const QUANTITY_KINDS = Object.keys(DISPLAY_UNITS) as QuantityKind[];

export const displayUnit = (kind: QuantityKind, system: UnitSystem): string =>
  DISPLAY_UNITS[kind][system === 'SI' ? 0 : 1];

export const dimensionOf = (kind: QuantityKind): Dimension => unit(DISPLAY_UNITS[kind][0]).dimension;

/** The kind's unit in a consistent set, N and mm or kip and in, where bare arithmetic needs no factors. */
export function consistentUnit(kind: QuantityKind, system: UnitSystem): string {
  const [force, length] = dimensionOf(kind);
  if (force === 0 && length === 0) return displayUnit(kind, system);
  if (force === 1 && length === -2) return displayUnit('stress', system);
  const [forceName, lengthName] = system === 'SI' ? ['N', 'mm'] : ['kip', 'in'];
  const lengthPower = lengthName + (Math.abs(length) > 1 ? Math.abs(length) : '');
  if (force === 0) return length > 0 ? lengthPower : `1/${lengthPower}`;
  if (length === 0) return forceName;
  return forceName + (length > 0 ? '*' : '/') + lengthPower;
}

/** What a quantity on a slab strip becomes once divided by the strip's width. */
export const PER_WIDTH: Partial<Record<QuantityKind, QuantityKind>> = {
  moment: 'momentPerWidth',
  force: 'lineLoad',
  area: 'areaPerWidth',
};
