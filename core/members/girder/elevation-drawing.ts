import { Plot, type Series } from '../../drawing/plot.ts';
import { label, line, lines, type Figure, type Shape } from '../../drawing/shapes.ts';
import type { Box, Point } from '../../geometry/polygon.ts';
import { times } from '../../numeric/numeric.ts';
import type { Display } from '../../units/format.ts';
import { withinIntegralSupport } from '../superstructure/bridge.ts';
import {
  bendingShapes,
  diagramFigure,
  diagramLayout,
  diagramStations,
  shearShapes,
  type DiagramLayout,
} from '../superstructure/diagrams.ts';
import { cutoffDimensions, elevationOutline, runInElevation } from '../superstructure/drawing.ts';
import { stationsAt } from '../superstructure/stations.ts';
import type { BarRun } from '../superstructure/steel.ts';
import type { Stirrups } from './bars.ts';
import type { CheckedGirder } from './checks.ts';
import { shearResult } from './results.ts';
import { sectionAt } from './section-drawing.ts';
import { stirrupCount } from './take-off.ts';

export const runLabel = (run: BarRun): string => `${run.name}  ${run.count} ${run.bar.size}`;

const stirrupLines = (zones: readonly Stirrups[], bottom: number, top: number): Shape =>
  lines(
    'stirrup',
    zones.flatMap((zone) =>
      times(stirrupCount(zone), (i): Point[] =>
        [bottom, top].map((y) => [zone.start + ((i + 0.5) * (zone.end - zone.start)) / stirrupCount(zone), y]),
      ),
    ),
  );

export function girderElevation({ target, runs, zones }: CheckedGirder, show: Display): Figure {
  const { name, title, bridge, layout } = target.girder;
  const { depth, design, beam } = bridge;
  const level = (y: (x: number) => number) => line('hidden', ...target.loaded.grid.map(({ x }): Point => [x, y(x)]));
  const shapes = [
    ...elevationOutline(bridge, show),
    line('hidden', [0, depth - layout.section.deck], [beam.length, depth - layout.section.deck]),
    ...(layout.section.soffit > 0 ? [level((x) => sectionAt(layout, x).soffit)] : []),
    stirrupLines(zones, design.cover.bottom, depth - design.cover.top),
    ...runs.map((run) => runInElevation(run, depth)),
    ...cutoffDimensions(bridge, runs, runLabel, show),
  ];
  return {
    id: `elevation-${name}`,
    tab: `${title.split(' ')[0]} elevation`,
    title: `${title}: elevation and cut-offs`,
    shapes,
    toScale: true,
    alongBridge: true,
    member: name,
  };
}

type Webbed = Pick<CheckedGirder, 'target' | 'loaded' | 'runs' | 'zones' | 'web'>;

export const ZONE_ROW = 2;
export const girderLayout = ({ loaded, runs }: Webbed): DiagramLayout => diagramLayout(loaded, runs, [20, 13, 1.6]);

/** The stirrups themselves, under the diagram of their area. */
export function zoneShapes(zones: readonly Stirrups[], { bottom, top }: Box, show: Display): Shape[] {
  return [
    stirrupLines(zones, bottom, top),
    lines(
      'outline',
      zones.flatMap(({ start, end }) =>
        [start, end].map((x): Point[] => [
          [x, 2 * bottom - top],
          [x, 2 * top - bottom],
        ]),
      ),
    ),
    ...zones.map((zone) =>
      label(`${zone.bar.size} @ ${show.dimension(zone.s)}`, [(zone.start + zone.end) / 2, top], 'above', 'note'),
    ),
  ];
}

export function webShapes(checked: Webbed, layout: DiagramLayout, show: Display): Shape[] {
  const { loaded, runs, zones, web } = checked;
  const { bridge } = loaded.member;
  const steps = stationsAt(
    bridge,
    zones.flatMap(({ start, end }) => [start - 2, start + 2, end - 2, end + 2]),
    'stirrups',
  );
  const rows = diagramStations(loaded, runs, [...web.critical.flat(), ...steps]).map((station) => ({
    x: station.x,
    Vmax: loaded.demands.at(station, 'Vmax').strength,
    Vmin: loaded.demands.at(station, 'Vmin').strength,
    checked: web.governing(station) === station && !withinIntegralSupport(bridge, station),
    ...shearResult(checked, station),
  }));
  const [required, provided] = (['stirrupsRequired', 'stirrupsProvided'] as const).map((key): Series =>
    rows.map((row) => [row.x, row[key]]),
  );
  const plot = new Plot(layout.lower[1], [required, provided]);
  return [
    ...shearShapes(loaded, layout.lower[0], rows, 'Vr', show),
    plot.band(
      'demand',
      required,
      required.map(([x]) => [x, 0]),
    ),
    ...plot.frame('Stirrups', 'areaPerWidth', show),
    ...plot.legend([
      ['demand', 'Required'],
      ['resistance', 'Provided'],
    ]),
    plot.shortfall(required, provided, 1),
    plot.curve('resistance', provided),
    ...zoneShapes(zones, layout.lower[ZONE_ROW], show),
  ];
}

export function girderDiagrams(checked: Webbed, show: Display): Figure {
  const layout = girderLayout(checked);
  return diagramFigure(
    checked.loaded,
    layout,
    [...bendingShapes(checked.loaded, checked.runs, layout, runLabel, show), ...webShapes(checked, layout, show)],
    show,
  );
}
