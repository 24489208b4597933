// The library's public face. Everything here is pure: no file, network or window is touched.
export { checkDesign, type DesignResult, type RawDesign } from './design.ts';
export { EDITION_IDS, type EditionId } from './codes/edition.ts';
export type { InputError } from './input/errors.ts';
export { Display } from './units/format.ts';
export type { QuantityKind } from './units/kinds.ts';
export { readQuantity } from './units/parse.ts';
export type { UnitSystem } from './units/units.ts';
