export type Ink =
  | 'ink'
  | 'muted'
  | 'faint'
  | 'concrete'
  | 'fitting'
  | 'soil'
  | 'steel'
  | 'minorSteel'
  | 'demand'
  | 'demandTint'
  | 'good'
  | 'bad'
  | 'badTint'
  | 'accent'
  | 'accentTint'
  | 'paper';

export interface Pen {
  stroke?: Ink;
  fill?: Ink;
  /** In screen pixels. */
  width?: number;
  dash?: readonly number[];
  bold?: boolean;
}

/** Styles differ in weight or dash as well as colour, so that a drawing reads in black and white. */
const STYLES = {
  concrete: { stroke: 'ink', fill: 'concrete', width: 1.2 },
  fitting: { stroke: 'muted', fill: 'fitting', width: 0.8 },
  soil: { stroke: 'muted', fill: 'soil', width: 0.5 },
  strut: { stroke: 'demand', width: 2.5, dash: [8, 4] },
  outline: { stroke: 'ink', width: 1 },
  hidden: { stroke: 'muted', width: 0.8, dash: [5, 3] },
  centreline: { stroke: 'muted', width: 0.7, dash: [10, 3, 2, 3] },
  bar: { stroke: 'steel', fill: 'steel', width: 2 },
  planBar: { stroke: 'steel', width: 0.5 },
  developing: { stroke: 'steel', width: 1, dash: [3, 2] },
  minorBar: { stroke: 'minorSteel', fill: 'minorSteel', width: 1 },
  stirrup: { stroke: 'minorSteel', width: 1 },
  demand: { stroke: 'demand', fill: 'demandTint', width: 1 },
  curve: { stroke: 'demand', width: 1.4 },
  secondary: { stroke: 'demand', width: 1, dash: [5, 3] },
  resistance: { stroke: 'good', width: 2 },
  shortfall: { stroke: 'bad', fill: 'badTint', width: 1.4 },
  fault: { stroke: 'bad', width: 2, bold: true },
  highlight: { stroke: 'accent', width: 1.4, dash: [6, 3] },
  overlay: { stroke: 'accent', fill: 'accentTint', width: 1 },
  grid: { stroke: 'faint', width: 0.6 },
  axis: { stroke: 'muted', width: 0.9 },
  dimension: { stroke: 'muted', width: 0.7 },
  support: { stroke: 'ink', fill: 'paper', width: 1.1 },
  text: { stroke: 'ink', fill: 'paper' },
  note: { stroke: 'muted' },
  title: { stroke: 'ink', fill: 'paper', bold: true },
} as const satisfies Record<string, Pen>;

export type Style = keyof typeof STYLES;
export const penOf = (style: Style): Pen => STYLES[style];

export type Palette = Record<Ink, string>;

export const LIGHT: Palette = {
  ink: '#1b2430',
  muted: '#566170',
  faint: '#dde2e8',
  concrete: '#e9ebee',
  fitting: '#d3d8de',
  soil: '#f3ead6',
  steel: '#a8431a',
  minorSteel: '#6b5b95',
  demand: '#2563a8',
  demandTint: '#dce9f7',
  good: '#17693d',
  bad: '#c01f2f',
  badTint: '#f4a9b0',
  accent: '#0b6bcb',
  accentTint: '#cfe3f8',
  paper: '#ffffff',
};

export const DARK: Palette = {
  ink: '#e4e9ef',
  muted: '#9aa6b5',
  faint: '#2c343e',
  concrete: '#2a313a',
  fitting: '#3a434e',
  soil: '#3a3425',
  steel: '#f0955f',
  minorSteel: '#b4a5e0',
  demand: '#6aaef5',
  demandTint: '#1d3247',
  good: '#5fcf8f',
  bad: '#ff7b86',
  badTint: '#7a2630',
  accent: '#62aefc',
  accentTint: '#1c3a58',
  paper: '#15191f',
};
