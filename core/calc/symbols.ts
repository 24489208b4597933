import type { QuantityKind } from '../units/kinds.ts';

// A symbol's name says how it is set and, by convention, what it measures: `Mu` is M sub u, a moment.

const GREEK: Record<string, string> = {
  alpha: 'α',
  beta: 'β',
  gamma: 'γ',
  delta: 'δ',
  Delta: 'Δ',
  eps: 'ε',
  eta: 'η',
  theta: 'θ',
  lambda: 'λ',
  mu: 'μ',
  nu: 'ν',
  xi: 'ξ',
  pi: 'π',
  rho: 'ρ',
  sigma: 'σ',
  phi: 'φ',
  psi: 'ψ',
};
const GREEK_PREFIX = new RegExp(`^(${Object.keys(GREEK).join('|')})`);

const KIND_BY_LETTER: [letters: string, kind: QuantityKind][] = [
  ['M', 'moment'],
  ['VPNFTCRH', 'force'],
  ['A', 'area'],
  ['S', 'modulus'],
  ['I', 'inertia'],
  ['fvE', 'stress'],
  ['w', 'lineLoad'],
  ['qp', 'pressure'],
  ['LW', 'span'],
  ['abcdehlstxyzBDΔ', 'length'],
  ['θ', 'angle'],
];

export interface TypesetSymbol {
  base: string;
  subscript: string;
}

/** `alpha1` is α sub 1; `AsPrime` is A′ sub s; `M_LL_IM` is M sub LL,IM. `fc` is always f′c. */
export function typesetSymbol(name: string): TypesetSymbol {
  const spelled = name.replace(/^fc$/, 'fcPrime');
  const prefix = GREEK_PREFIX.exec(spelled)?.[0] ?? spelled[0];
  const rest = spelled.slice(prefix.length);
  const subscript = rest.replace('Prime', '').replace(/^_/, '').replaceAll('_', ',');
  return { base: (GREEK[prefix] ?? prefix) + (rest.includes('Prime') ? '′' : ''), subscript };
}

export function conventionalKind(name: string): QuantityKind {
  const letter = typesetSymbol(name).base[0];
  return KIND_BY_LETTER.find(([letters]) => letters.includes(letter))?.[1] ?? 'ratio';
}
