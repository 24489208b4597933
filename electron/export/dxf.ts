import { Colors, DxfWriter, LWPolylineFlags, point2d, point3d, Units } from '@tarikjabiri/dxf';
import type { Analysed } from '../../core/design.ts';
import { layOut, TEXT_SIZE } from '../../core/drawing/layout.ts';
import { label, type Figure, type Shape } from '../../core/drawing/shapes.ts';
import type { Style } from '../../core/drawing/styles.ts';
import { figureBounds, marginOf, toModel, type View } from '../../core/drawing/view.ts';
import type { Point } from '../../core/geometry/polygon.ts';
import { times } from '../../core/numeric/numeric.ts';
import { Display } from '../../core/units/format.ts';
import { INCH } from '../../core/units/units.ts';
import { Refusal } from '../refusal.ts';

const LAYERS = {
  CONCRETE: Colors.White,
  FITTINGS: 8,
  REBAR: Colors.Red,
  'REBAR-MINOR': Colors.Magenta,
  STIRRUPS: Colors.Green,
  GUIDES: Colors.Cyan,
  DIMENSIONS: Colors.Yellow,
  TEXT: Colors.White,
};
type LayerName = keyof typeof LAYERS;
const LAYER_OF: Partial<Record<Style, LayerName>> = {
  concrete: 'CONCRETE',
  fitting: 'FITTINGS',
  bar: 'REBAR',
  planBar: 'REBAR',
  minorBar: 'REBAR-MINOR',
  stirrup: 'STIRRUPS',
  soil: 'FITTINGS',
};

/** Text and dimensions are sized as if each drawing were this many pixels wide. */
const PIXELS = 1100;

/** A line break would start a new group code, and CAD reads `%%`, `^` and `\` as commands. */
const plainText = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')
    .replace(/%(?=[%<])|(?<=%)%/g, '%%%')
    .replaceAll('^', '^ ')
    .replaceAll('\\', '\\U+005C');

/** Draws a figure moved up by `rise`, in units of `size` millimetres. */
function drawFigure(dxf: DxfWriter, shapes: readonly Shape[], scale: number, rise: number, size: number): void {
  const view: View = { scale, scaleY: scale, origin: { x: 0, y: 0 } };
  const at = ([x, y]: Point): [number, number] => [x / size, (y + rise) / size];
  const polyline = (points: readonly Point[], layerName: LayerName, closed = false) =>
    dxf.addLWPolyline(
      points.map((point) => ({ point: point2d(...at(point)) })),
      { layerName, flags: closed ? LWPolylineFlags.Closed : LWPolylineFlags.None },
    );
  for (const shape of shapes) {
    if (shape.type === 'path')
      for (const ring of shape.rings) polyline(ring, LAYER_OF[shape.style] ?? 'GUIDES', shape.closed);
    if (shape.type === 'dots')
      for (const centre of shape.centres)
        dxf.addCircle(point3d(...at(centre)), shape.radius / size, { layerName: LAYER_OF[shape.style] });
  }
  const notes = shapes.filter(({ type }) => type !== 'path' && type !== 'dots');
  for (const primitive of layOut(notes, view, (text) => 0.6 * TEXT_SIZE * text.length)) {
    if (primitive.type === 'text' && primitive.text !== '') {
      const corner = toModel(view, { x: primitive.box.left, y: primitive.box.top + TEXT_SIZE });
      dxf.addText(point3d(...at(corner)), (0.7 * TEXT_SIZE) / scale / size, plainText(primitive.text), {
        layerName: primitive.source.type === 'dimension' ? 'DIMENSIONS' : 'TEXT',
      });
    } else if (primitive.type === 'strokes') {
      for (const stroke of primitive.strokes)
        polyline(
          times(stroke.length / 2, (i) => toModel(view, { x: stroke[2 * i], y: stroke[2 * i + 1] })),
          'DIMENSIONS',
        );
    }
  }
}

/** Every drawing that is to scale, true size and one below another, in millimetres or inches as the first item shows. */
export function drawingsDxf(items: readonly Analysed[]): string {
  const show = new Display(items[0].units);
  const figures = items.flatMap(({ name, analysis }) =>
    analysis
      .figures(show)
      .filter(({ toScale }) => toScale)
      .map((figure): Figure => ({ ...figure, title: `${name}: ${figure.title}` })),
  );
  if (figures.length === 0) throw new Refusal('There is no drawing to write: none of these items is drawn to scale.');
  const dxf = new DxfWriter();
  dxf.setUnits(show.system === 'SI' ? Units.Millimeters : Units.Inches);
  for (const [name, colour] of Object.entries(LAYERS)) dxf.addLayer(name, colour);
  let floor: number | undefined;
  for (const figure of figures) {
    const { left, right, top, bottom } = figureBounds(figure);
    const scale = PIXELS / Math.max(right - left, top - bottom);
    const margin = (marginOf(figure).y + 10) / scale;
    const rise = floor === undefined ? 0 : floor - top - 2 * margin;
    drawFigure(
      dxf,
      [label(figure.title, [left, top + margin], 'aboveRight'), ...figure.shapes],
      scale,
      rise,
      show.system === 'SI' ? 1 : INCH,
    );
    floor = rise + bottom - margin;
  }
  return dxf.stringify();
}
