import { Sheet } from '../../calc/sheet.ts';
import { dimension, dots, label, line, polygon, type Figure, type Shape } from '../../drawing/shapes.ts';
import { rectangle, type Point } from '../../geometry/polygon.ts';
import { times } from '../../numeric/numeric.ts';
import type { Display } from '../../units/format.ts';
import type { SpacedBars } from '../shared/fields.ts';
import { shearDepth, shearResistance } from '../shared/shear-resistance.ts';
import type { Bridge } from '../superstructure/bridge.ts';
import { BentSection } from '../superstructure/cross-section.ts';
import { bendingShapes, diagramFigure, diagramLayout, shearShapes } from '../superstructure/diagrams.ts';
import { cutoffDimensions, deckFittings, elevationOutline, runInElevation } from '../superstructure/drawing.ts';
import type { CheckedMember } from '../superstructure/results.ts';
import type { BarRun } from '../superstructure/steel.ts';
import type { SlabReinforcement, StripBars } from './schema.ts';

const barsLabel = ({ size, spacing }: SpacedBars, show: Display) => `${size.size} @ ${show.dimension(spacing)}`;

const runLabel = ({ loaded }: CheckedMember, run: BarRun, show: Display) =>
  `${run.name}  ${barsLabel({ size: run.bar, spacing: loaded.member.stripWidth! / run.count }, show)}`;

/** Positions at `spacing`, centred between two points. */
export function spreadBetween(from: number, to: number, spacing: number): number[] {
  const count = Math.max(1, Math.round((to - from) / spacing));
  const first = (from + to - (count - 1) * spacing) / 2;
  return times(count, (i) => first + i * spacing);
}

function stripInSection(
  { design, depth }: Bridge,
  bars: StripBars,
  from: number,
  to: number,
  show: Display,
  labelled: boolean,
): Shape[] {
  const { bottom, distribution, temperature } = bars;
  const top = bars.top ?? temperature;
  const levels = {
    bottom: design.cover.bottom + bottom.size.diameter / 2,
    top: depth - design.cover.top - (top?.size.diameter ?? 0) / 2,
  };
  const row = (along: SpacedBars, y: number): Point[] => spreadBetween(from, to, along.spacing).map((x) => [x, y]);
  const across = (minor: SpacedBars, main: SpacedBars, y: number, inward: number) =>
    y + (inward * (main.size.diameter + minor.size.diameter)) / 2;
  const callout = (text: string, points: Point[], share: number, side: 'above' | 'below', reach: number) =>
    labelled ? [label(text, points[Math.floor(points.length * share)], side, 'text', reach)] : [];
  const shapes: Shape[] = [
    dots('bar', row(bottom, levels.bottom), bottom.size.diameter / 2),
    ...callout(barsLabel(bottom, show), row(bottom, levels.bottom), 0.3, 'below', 10),
  ];
  if (top)
    shapes.push(
      dots(bars.top ? 'bar' : 'minorBar', row(top, levels.top), top.size.diameter / 2),
      ...callout(barsLabel(top, show), row(top, levels.top), to < 0 ? 0.85 : 0.3, 'above', 12),
    );
  for (const [minor, y, side] of [
    [distribution, distribution && across(distribution, bottom, levels.bottom, 1), 'below'],
    [temperature, temperature && across(temperature, top!, levels.top, -1), 'above'],
  ] as const) {
    if (!minor || y === undefined) continue;
    shapes.push(line('minorBar', [from, y], [to, y]));
    if (from < 0 && to > 0)
      shapes.push(label(`${barsLabel(minor, show)} across`, [from + 0.78 * (to - from), y], side, 'text', 13));
  }
  return shapes;
}

export function slabSection(
  bridge: Bridge,
  reinforcement: SlabReinforcement,
  edgeWidth: number,
  show: Display,
): Figure {
  const { design, depth } = bridge;
  const half = design.width / 2;
  const inner = half - edgeWidth;
  const side = half - (design.cover.side ?? 50);
  const shapes = [
    polygon('concrete', rectangle(-half, 0, half, depth)),
    ...deckFittings(bridge, show),
    ...[-inner, inner].map((x) => line('hidden', [x, 0], [x, depth])),
    ...stripInSection(bridge, reinforcement.edge, -side, -inner, show, true),
    ...(inner > 0 ? stripInSection(bridge, reinforcement.interior, -inner, inner, show, true) : []),
    ...stripInSection(bridge, reinforcement.edge, inner, side, show, false),
    dimension([-half, 0], [-inner, 0], -2.1, `edge ${show.dimension(edgeWidth)}`),
    dimension([-inner, 0], [inner, 0], -2.1, `interior ${show.dimension(2 * inner)}`),
    dimension([inner, 0], [half, 0], -2.1, `edge ${show.dimension(edgeWidth)}`),
  ];
  return {
    id: 'section',
    tab: 'Section',
    title: reinforcement.interior.top ? 'Cross-section, top bars as over the supports' : 'Cross-section',
    shapes,
    toScale: true,
  };
}

export function slabElevation(checked: CheckedMember, bars: StripBars, show: Display): Figure {
  const { name, title, bridge } = checked.loaded.member;
  const { depth, beam, design } = bridge;
  const transverse = (minor: SpacedBars | undefined, y: number) =>
    minor
      ? [
          dots(
            'minorBar',
            spreadBetween(0, beam.length, minor.spacing).map((x): Point => [x, y]),
            minor.size.diameter / 2,
          ),
        ]
      : [];
  const topBar = (bars.top ?? bars.temperature)?.size.diameter ?? 0;
  const topLevel = depth - design.cover.top;
  const shapes = [
    ...elevationOutline(bridge, show),
    ...(bars.temperature ? [line('minorBar', [0, topLevel - topBar / 2], [beam.length, topLevel - topBar / 2])] : []),
    ...transverse(
      bars.distribution,
      design.cover.bottom + bars.bottom.size.diameter + (bars.distribution?.size.diameter ?? 0) / 2,
    ),
    ...transverse(bars.temperature, topLevel - topBar - (bars.temperature?.size.diameter ?? 0) / 2),
    ...checked.runs.map((run) => runInElevation(run, depth)),
    ...cutoffDimensions(bridge, checked.runs, (run) => runLabel(checked, run, show), show),
  ];
  return {
    id: `elevation-${name}`,
    tab: `${title.split(' ')[0]} elevation`,
    title: `${title}: elevation`,
    shapes,
    toScale: true,
    alongBridge: true,
    member: name,
  };
}

export function slabDiagrams(checked: CheckedMember, show: Display): Figure {
  const { loaded, runs } = checked;
  const { member, demands, sheet } = loaded;
  const { basis, depth } = member.bridge;
  // Drawn for information only, so its provisions are not among those used.
  const aside = new Sheet();
  const rows = loaded.grid.map((station) => {
    const face = loaded.moment(station, 'top') > loaded.moment(station, 'bottom') + 1 ? 'top' : 'bottom';
    const section = new BentSection(member, runs, station, face);
    const [Vmax, Vmin] = [demands.at(station, 'Vmax').strength, demands.at(station, 'Vmin').strength];
    const dv = shearDepth(aside, basis, section.resistance(sheet), depth);
    const web = {
      Mu: Math.max(0, loaded.moment(station, face)),
      Vu: Math.max(Vmax, -Vmin),
      bv: member.stripWidth!,
      dv,
      h: depth,
      As: section.steel.As,
    };
    return {
      x: station.x,
      Vmax,
      Vmin,
      Vr: shearResistance(aside, basis, { ...web, method: 'general' }).Vr,
      checked: false,
    };
  });
  const layout = diagramLayout(loaded, runs, [22]);
  const shapes = [
    ...bendingShapes(loaded, runs, layout, (run) => runLabel(checked, run, show), show),
    ...shearShapes(loaded, layout.lower[0], rows, 'Vr, waived', show),
  ];
  return diagramFigure(loaded, layout, shapes, show);
}
