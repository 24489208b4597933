import type { Provision } from '../calc/sheet.ts';

/**
 * Title; article, as `before 2017 / since` where it moved; the editions for which the article number or the
 * attribution is recalled; the editions for which the rule itself has not been seen in a source.
 */
type Entry = readonly [title: string, article: string, recalled?: string, unconfirmed?: string];

const CATALOGUE = {
  loadModifier: ['Load modifier', '1.3.2'],
  loadFactors: ['Load combinations and factors', 'Table 3.4.1-1'],
  leastFactors: ['Least load factor where a permanent load relieves', '3.4.1', '', 'all'],
  fatigueFactor: ['Fatigue load factor', 'Table 3.4.1-1', '20'],
  permanentLoads: ['Permanent loads', '3.5.1', 'all'],
  lanes: ['Number of design lanes', '3.6.1.1.1'],
  multiplePresence: ['Multiple presence', '3.6.1.1.2'],
  liveLoad: ['HL-93 truck, tandem and lane', '3.6.1.3.1'],
  rearSpacing: ['Greatest rear spacing of the truck', '3.6.1.2.2', '', '94 07si'],
  lanePattern: ['Lane load on the adverse lengths only', '3.6.1.3.1', '', 'all'],
  deflectionLoad: ['Live load for deflection', '3.6.1.3.2'],
  fatigueTruck: ['Fatigue truck', '3.6.1.4'],
  pedestrians: ['Pedestrian load', '3.6.1.6', '07us 20', '94 07si'],
  impact: ['Dynamic load allowance', '3.6.2.1'],
  deflectionLimit: ['Live-load deflection limit', '2.5.2.6.2'],
  slabDepth: ['Traditional minimum depth of a slab', 'Table 2.5.2.6.3-1'],
  interiorStrip: ['Interior strip of a slab', '4.6.2.3', '07us 20'],
  edgeStrip: ['Edge strip of a slab', '4.6.2.1.4b', '20', '07'],
  edgeLoad: ['Live load on an edge strip', '4.6.2.1.4b'],
  slabSkew: ['Skew reduction for a slab', '4.6.2.3', '94 07 20'],
  fatigueStrip: ['Slab strip for fatigue', '4.6.2.3', '94 07 20'],
  slabShear: ['Slabs need no shear check', '5.14.4.1 / 5.12.2.1'],
  distributionSteel: ['Distribution steel in a slab', '5.14.4.1 / 5.12.2.1', '20 24'],
  concreteModulus: ['Modulus of elasticity of concrete', '5.4.2.4'],
  steelModulus: ['Modulus of elasticity of steel', '5.4.3.2'],
  rupture: ['Modulus of rupture', '5.4.2.6', '20'],
  lowDensity: ['Low-density concrete', '5.8.2.2 / 5.4.2.8', '', '94 07'],
  stressBlock: ['Rectangular stress block', '5.7.2.2 / 5.6.2.2', '94 07'],
  flexure: ['Flexural resistance', '5.7.3.2 / 5.6.3.2', '94 07'],
  flanged: ['When a section acts as flanged', '5.7.3.2.2 / 5.6.3.2.2', '94', '07 20 24'],
  phi: ['Resistance factors', '5.5.4.2'],
  maximumSteel: ['Maximum reinforcement', '5.7.3.3.1'],
  strainLimits: ['Strain limits', '5.7.2.1 / 5.6.2.1', '07'],
  minimumSteel: ['Minimum reinforcement', '5.7.3.3.2 / 5.6.3.3'],
  prestressedMinimum: ['Cracking moment with prestress', '5.7.3.3.2 / 5.6.3.3', '', '94'],
  bondedTendons: ['Stress in bonded tendons', '5.7.3.1.1 / 5.6.3.1.1', '94 07'],
  unbondedTendons: ['Stress in unbonded tendons', '5.7.3.1.2 / 5.6.3.1.2', '07us 20 24', '94 07si'],
  crackedSection: ['Elastic stresses in a cracked section', '5.7.1 / 5.6.1', 'all'],
  crackThreshold: ['When cracking is checked', '5.7.3.4 / 5.6.7', '20 24'],
  crackControl: ['Crack control', '5.7.3.4 / 5.6.7'],
  serviceStress: ['Limit on service stress in bars', '5.7.3.4 / 5.6.7', '20', '07'],
  fatigue: ['Fatigue of straight bars', '5.5.3.2', '20', '07us'],
  fatigueScope: ['Where fatigue is checked', '5.5.3.1', '07', '20 24'],
  effectiveInertia: ['Effective moment of inertia', '5.7.3.6.2 / 5.6.3.5.2', '20 24'],
  longTerm: ['Long-term deflection', '5.7.3.6.2 / 5.6.3.5.2', '20', '24'],
  development: ['Development in tension', '5.11.2.1.1 / 5.10.8.2.1'],
  developmentFactors: ['Factors on development length', '5.11.2.1.2 / 5.10.8.2.1', '', '94 07'],
  compressionDevelopment: ['Development in compression', '5.11.2.2 / 5.10.8.2.2', '07 20'],
  hook: ['Development of standard hooks', '5.11.2.4 / 5.10.8.2.4', '', '07'],
  lap: ['Lap splices in tension', '5.11.5.3.1 / 5.10.8.4.3a', '', '94 07'],
  cutoff: ['Extension of bars past a cut-off', '5.11.1.2 / 5.10.8.1.2', '07 20 24'],
  cutoffShares: ['Shares of steel continued or stopped', '5.11.1.2 / 5.10.8.1.2', '', 'all'],
  clearGap: ['Least clear distance between bars', '5.10.3.1'],
  slabSpacing: ['Greatest spacing in slabs and walls', '5.10.3.2'],
  shrinkage: ['Shrinkage and temperature steel', '5.10.8 / 5.10.6', '07 20'],
  cover: ['Concrete cover', '5.12.3 / 5.10.1', '07 24'],
  shear: ['Shear resistance', '5.8.3.3 / 5.7.3.3', '94 07'],
  shearDepth: ['Effective shear depth and shear stress', '5.8.2.9 / 5.7.2.8', '94 07'],
  simplifiedShear: ['Simplified procedure for shear', '5.8.3.4.1 / 5.7.3.4.1'],
  generalShear: ['General procedure for shear', '5.8.3.4.2 / 5.7.3.4.2'],
  plainShear: ['General procedure with less than minimum stirrups', '5.8.3.4.2 / 5.7.3.4.2', '', '94'],
  crackSpacing: ['Crack spacing parameter', '5.8.3.4.2 / 5.7.3.4.2', '', 'all'],
  stirrupsNeeded: ['Where stirrups are required', '5.8.2.4 / 5.7.2.3', '94 07 20'],
  minimumStirrups: ['Minimum transverse reinforcement', '5.8.2.5 / 5.7.2.5'],
  stirrupSpacing: ['Greatest stirrup spacing', '5.8.2.7 / 5.7.2.6', '94 07'],
  longitudinalTension: ['Longitudinal steel with shear', '5.8.3.5 / 5.7.3.5', '94 07'],
  criticalSection: [
    'Critical section for shear, where the reaction compresses the end',
    '5.8.3.2 / 5.7.3.2',
    '',
    'all',
  ],
  torsionThreshold: ['When torsion counts', '5.8.2.1 / 5.7.2.1', '20', '94 07'],
  torsion: ['Torsional resistance', '5.8.3.6.2 / 5.7.3.6.2', '94 07 20'],
  solidTorsion: ['Shear with torsion in a solid section', '5.8.3.6.2 / 5.7.3.4.2', '07 20', '94'],
  boxTorsion: ['Shear with torsion in a box', '5.8.2.1 / 5.7.3.4.2', '', 'all'],
  torsionTension: ['Longitudinal steel with torsion', '5.8.3.6.3 / 5.7.3.6.3', '94 07 20'],
  girderDepth: ['Traditional minimum depth of girders', 'Table 2.5.2.6.3-1', '07 20 24'],
  deckDepth: ['Least thickness of a deck', '9.7.1.1'],
  boxParts: ['Thickness of flanges and webs', '5.14.1.3 / 5.12.3.5', '07si', '07us 20 24'],
  soffitSteel: ['Steel in the bottom slab of a box', '5.14.1.3 / 5.12.3.5', '', 'all'],
  flangeWidth: ['Effective flange width', '4.6.2.6 / 4.6.2.6.1'],
  tensionFlange: ['Spread of bars in a tension flange', '5.7.3.4 / 5.6.7', '07 20 24'],
  skinSteel: ['Skin reinforcement', '5.7.3.4 / 5.6.7', '07 20'],
  exteriorGirder: ['Exterior girder no weaker than an interior one', '2.5.2.7.1', '', 'all'],
  distributionScope: ['Conditions and span lengths for distribution factors', '4.6.2.2.1', '', 'all'],
  leverRule: ['Lever rule', 'C4.6.2.2.1'],
  rigidSection: ['Rigid cross-section', '4.6.2.2.2d', '', '20 24'],
  teeMoment: ['T-beam, interior girder, moment', 'Table 4.6.2.2.2b-1'],
  teeShear: ['T-beam, interior girder, shear', 'Table 4.6.2.2.3a-1'],
  boxMoment: ['Box, interior web, moment', 'Table 4.6.2.2.2b-1', '07us 20', '94 07si'],
  boxShear: ['Box, interior web, shear', 'Table 4.6.2.2.3a-1', '07us 20', '94 07si'],
  exteriorMoment: ['Exterior girder, moment', 'Table 4.6.2.2.2d-1'],
  exteriorShear: ['Exterior girder, shear', 'Table 4.6.2.2.3b-1'],
  teeSkewMoment: ['T-beam, skew reduction of moment', 'Table 4.6.2.2.2e-1'],
  teeSkewShear: ['T-beam, skew correction of shear', 'Table 4.6.2.2.3c-1'],
  boxSkewMoment: ['Box, skew reduction of moment', 'Table 4.6.2.2.2e-1', '94 07 20'],
  boxSkewShear: ['Box, skew correction of shear', 'Table 4.6.2.2.3c-1', '94 07 20'],
} as const satisfies Record<string, Entry>;

export type ProvisionId = keyof typeof CATALOGUE;
export type Citations = Readonly<Record<ProvisionId, Provision>>;
export type EditionTag = '94' | '07si' | '07us' | '20' | '24';

export function citations(tag: EditionTag): Citations {
  const covers = (list = '') =>
    list.split(' ').some((entry) => entry === 'all' || (entry !== '' && tag.startsWith(entry)));
  const renumbered = tag === '20' || tag === '24';
  const entries = Object.entries<Entry>(CATALOGUE).map(([id, [title, articles, recalled, unconfirmed]]) => {
    const [before, since = before] = articles.split(' / ');
    const standing = covers(unconfirmed) ? 'unconfirmed' : covers(recalled) ? 'recalled' : 'confirmed';
    return [id, { title, article: renumbered ? since : before, standing }];
  });
  return Object.fromEntries(entries) as Citations;
}
