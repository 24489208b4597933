import { Sheet } from '../../calc/sheet.ts';
import { dimension, dots, label, line, lines, mark, polygon, type Figure, type Shape } from '../../drawing/shapes.ts';
import {
  boundsOf,
  chordsAt,
  convexHull,
  insetConvex,
  rectangle,
  signedArea,
  type Point,
  type Region,
} from '../../geometry/polygon.ts';
import type { Profile } from '../../section/profile.ts';
import type { Display } from '../../units/format.ts';
import { strainDiagram } from '../shared/strain-diagram.ts';
import { clearancesOf } from './checks.ts';
import { isShort } from './clearances.ts';
import type { SectionModel } from './model.ts';
import { acrossLevel, levelOf, outerCover, type PlacedRow } from './placing.ts';
import type { SectionDesign, SectionShape, Tendon } from './schema.ts';

/** The concrete with its dimensions; those of a rectangle or a flanged shape name the input that they show. */
export function outlineShapes(shape: SectionShape, region: Region, show: Display): Shape[] {
  const { left, right, top, bottom } = boundsOf(region.outline);
  const sized = (from: Point, to: Point, row: number, ...key: string[]): Shape => ({
    ...dimension(from, to, row, show.dimension(Math.hypot(to[0] - from[0], to[1] - from[1]))),
    edits: shape.type === 'polygon' ? undefined : { path: ['shape', ...key], kind: 'length' },
  });
  const shapes = [
    polygon('concrete', region.outline, ...region.voids),
    sized([left, bottom], [left, top], shape.type === 'flanged' ? 2 : 1, 'depth'),
  ];
  if (shape.type !== 'flanged') return [...shapes, sized([left, bottom], [right, bottom], -1.2, 'width')];
  const web = shape.webWidth / 2;
  shapes.push(sized([-web, 0], [web, 0], -1.1, 'webWidth'));
  for (const [key, y, side] of [
    ['top', top, 1],
    ['bottom', 0, -1],
  ] as const) {
    const flange = shape[key];
    if (!flange) continue;
    const half = flange.width / 2;
    shapes.push(
      sized([-half, y], [half, y], side > 0 ? 1 : -2.1, key, 'width'),
      sized([-half, y - side * flange.thickness], [-half, y], side * 0.3, key, 'thickness'),
    );
  }
  return shapes;
}

export function rowShapes(region: Region, { row, centres }: PlacedRow, show: Display): Shape[] {
  if (centres.length === 0) return [];
  const [x, y] = centres[centres.length >> 1];
  const { top, bottom } = boundsOf(region.outline);
  const side = y > (top + bottom) / 2 ? 'below' : 'above';
  if (row.size)
    return [
      dots('bar', centres, row.size.diameter / 2),
      label(`${centres.length} ${row.size.size}`, [x, y], side, 'note', 9),
    ];
  const stretches = chordsAt(region, y).map(([left, right]): Point[] => [
    [left + 0.08 * (right - left), y],
    [right - 0.08 * (right - left), y],
  ]);
  return [lines('bar', stretches), label(show.quantity(row.area!, 'area'), [x, y], side, 'note')];
}

export function tendonCentre(region: Region, tendon: Pick<Tendon, 'x' | 'fromTop' | 'fromBottom'>): Point {
  const y = levelOf(region, tendon);
  return [tendon.x ?? acrossLevel(region, y, 1, 0)[0]?.[0] ?? 0, y];
}

export const tendonShapes = (at: Point, area: number, show: Display): Shape[] => [
  mark('bar', 'ring', at),
  mark('outline', 'cross', at),
  label(`Aps ${show.quantity(area, 'area')}`, at, 'above', 'note', 12),
];

/** Drawn only where the shape shows plainly where they run. */
export function stirrupShapes(
  design: Pick<SectionDesign, 'shape' | 'stirrups' | 'cover' | 'code'>,
  { outline }: Region,
): Shape[] {
  const { shape, stirrups } = design;
  const core = shape.type === 'flanged' ? rectangle(-shape.webWidth / 2, 0, shape.webWidth / 2, shape.depth) : outline;
  const hull = convexHull(core);
  if (!stirrups || Math.abs(signedArea(core)) < 0.999 * Math.abs(signedArea(hull))) return [];
  const hoop = insetConvex(hull, outerCover(design) + stirrups.size.diameter / 2);
  return hoop.length > 2 ? [polygon('stirrup', hoop)] : [];
}

export function centroidShapes(region: Region, upright: Profile, show: Display): Shape[] {
  const { left, right, top } = boundsOf(region.outline);
  const y = top - upright.centroid;
  const text = `A ${show.quantity(upright.area, 'area')}   I ${show.quantity(upright.inertia, 'inertia')}   yb ${show.quantity(upright.depth - upright.centroid, 'length')}`;
  return [
    line('centreline', [left, y], [right, y]),
    mark('outline', 'diamond', [(left + right) / 2, y]),
    label(text, [(left + right) / 2, top], 'above', 'text', 40),
  ];
}

export function sectionFigure(model: SectionModel, show: Display): Figure {
  const { design, region, placed, hogging, profile } = model;
  const quiet = new Sheet();
  const box = boundsOf(region.outline);
  const faults = Object.entries(clearancesOf(quiet, model)).flatMap(([name, found]) =>
    found
      .filter(isShort)
      .flatMap(({ at, provided }, i) => [
        mark('fault', 'cross', at),
        ...(i === 0
          ? [label(`${name === 'covers' ? 'cover' : 'gap'} ${show.dimension(provided)}`, at, 'above', 'fault', 22)]
          : []),
      ]),
  );
  const shapes = [
    ...outlineShapes(design.shape, region, show),
    ...stirrupShapes(design, region),
    ...faults,
    ...placed.flatMap((row) => rowShapes(region, row, show)),
    ...(design.tendons ?? []).flatMap((tendon) => tendonShapes(tendonCentre(region, tendon), tendon.area, show)),
  ];
  const overlays = {
    centroid: centroidShapes(region, hogging ? profile.flipped : profile, show),
    strains: strainDiagram(box, box.right, model.resistance(quiet), hogging, show),
  };
  return {
    id: 'section',
    tab: 'Section',
    title: `Section, ${hogging ? 'hogging' : 'sagging'}`,
    shapes,
    overlays,
    toScale: true,
  };
}
