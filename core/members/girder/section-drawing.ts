import { dimension, dots, label, polygon, type Figure, type Shape } from '../../drawing/shapes.ts';
import type { Point } from '../../geometry/polygon.ts';
import { times } from '../../numeric/numeric.ts';
import type { Display } from '../../units/format.ts';
import { deckFittings } from '../superstructure/drawing.ts';
import { barPositions, stirrupsAt, type GirderRun } from './bars.ts';
import type { CheckedGirder } from './checks.ts';
import type { Layout } from './distribution.ts';
import { dimensionsOf, flareAt, isOuter, webCentre, webFace, wholeSection, type Dimensions } from './geometry.ts';
import { sideCover } from './member.ts';
import { skinLevels } from './take-off.ts';

export const sectionAt = ({ bridge, design, section }: Layout, x: number): Dimensions =>
  dimensionsOf(design, section.depth, flareAt(bridge, design, bridge.beam.placeAt(x).span, x));

export const levelOf = ({ depth }: Dimensions, { face, offset }: GirderRun): number =>
  face === 'top' ? depth - offset : offset;

/** The middle of a width of flange over a web, moved inboard if it would pass the flange's edge. */
export function flangeMiddle(section: Dimensions, web: number, face: 'top' | 'bottom', width: number): number {
  const centre = webCentre(section, web, face === 'top' ? section.depth - section.deck : 0);
  const edge = face === 'top' ? section.width / 2 : Math.abs(webFace(section, 0, -1, 0)[0]);
  return Math.sign(centre) * Math.min(Math.abs(centre), edge - width / 2);
}

/** Where a run's bars lie across the bridge, in one web. */
export function barsAcross(
  { target }: CheckedGirder,
  section: Dimensions,
  web: number,
  run: GirderRun,
  positions: readonly number[],
): number[] {
  const middle = run.layer.inFlange
    ? flangeMiddle(section, web, run.face, target.girder.barWidths[run.face])
    : webCentre(section, web, levelOf(section, run));
  return positions.map((position) => middle + position);
}

export const websOf = ({ target }: CheckedGirder, section: Dimensions): number[] =>
  times(section.count, (web) => web).filter((web) => isOuter(section, web) === (target.girder.name === 'exterior'));

function girderInSection(checked: CheckedGirder, section: Dimensions, x: number, show: Display): Shape[] {
  const { layout, bridge } = checked.target.girder;
  const { cover } = layout.design;
  const webs = websOf(checked, section);
  const stirrups = stirrupsAt(checked.zones, x, bridge.beam.length);
  const inset = (web: number, side: number, y: number, by: number): Point => [
    webFace(section, web, side, y)[0] - side * by,
    y,
  ];
  const shapes: Shape[] = [];
  if (stirrups) {
    const half = stirrups.bar.diameter / 2;
    const corners = [
      [-1, cover.bottom + half],
      [1, cover.bottom + half],
      [1, section.depth - cover.top - half],
      [-1, section.depth - cover.top - half],
    ];
    shapes.push(
      polygon(
        'stirrup',
        ...webs.map((web) => corners.map(([side, y]) => inset(web, side, y, sideCover(layout) + half))),
      ),
    );
  }
  const { skin } = checked.bars;
  if (skin) {
    const by = sideCover(layout) + (stirrups?.bar.diameter ?? 0) + skin.size.diameter / 2;
    shapes.push(
      dots(
        'minorBar',
        webs.flatMap((web) => skinLevels(checked).flatMap((y) => [inset(web, -1, y, by), inset(web, 1, y, by)])),
        skin.size.diameter / 2,
      ),
    );
  }
  const present = [...barPositions(checked.runs)].filter(([run]) => run.start <= x && x <= run.end);
  for (const [run, positions] of present) {
    shapes.push(
      dots(
        'bar',
        webs.flatMap((web) =>
          barsAcross(checked, section, web, run, positions).map((across): Point => [across, levelOf(section, run)]),
        ),
        run.bar.diameter / 2,
      ),
    );
  }
  for (const [face, runs] of Map.groupBy(
    present.map(([run]) => run),
    (run) => run.face,
  )) {
    const text = [...Map.groupBy(runs, ({ bar }) => bar.size)]
      .map(([size, alike]) => `${alike.reduce((total, { count }) => total + count, 0)} ${size}`)
      .join(' + ');
    const y = levelOf(section, runs[0]);
    shapes.push(label(text, [webCentre(section, webs[0], y), y], face === 'top' ? 'above' : 'below', 'text', 12));
  }
  if (stirrups)
    shapes.push(
      label(
        `${stirrups.bar.size} @ ${show.dimension(stirrups.s)}`,
        webFace(section, webs[0], 1, 0.55 * section.depth),
        'right',
        'note',
      ),
    );
  return shapes;
}

export function girderSection(layout: Layout, members: readonly CheckedGirder[], x: number, show: Display): Figure {
  const section = sectionAt(layout, x);
  const { count, depth, deck, soffit, width, spacing } = section;
  const region = wholeSection(section);
  const under = depth - deck;
  const centres = times(count, (web) => webCentre(section, web, under));
  const lastBay = centres[count - 1] - spacing / 2 - section.shift / 3;
  const sized = (from: Point, to: Point, row: number) =>
    dimension(from, to, row, show.dimension(Math.hypot(to[0] - from[0], to[1] - from[1])));
  const across = (web: number) => sized(webFace(section, web, -1, 0), webFace(section, web, 1, 0), -0.9);
  const shapes = [
    polygon('concrete', region.outline, ...region.voids),
    ...deckFittings(layout.bridge, show),
    ...[-width / 2, ...centres].map((from, i) => sized([from, 0], [centres[i] ?? width / 2, 0], -2.3)),
    across(count - 1),
    ...(count > 2 ? [across(count - 2)] : []),
    sized([lastBay, under], [lastBay, depth], 0.01),
    ...(soffit > 0 ? [sized([lastBay, 0], [lastBay, soffit], 0.01)] : []),
    ...members.flatMap((member) => girderInSection(member, section, x, show)),
  ];
  return {
    id: 'section',
    tab: 'Section',
    title: `Cross-section at x = ${show.quantity(x, 'span')}`,
    shapes,
    toScale: true,
  };
}
