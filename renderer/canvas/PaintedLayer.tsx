import Konva from 'konva';
import { useLayoutEffect, useRef } from 'react';
import { Layer, Shape } from 'react-konva';
import type { Primitive } from '../../core/drawing/layout.ts';
import type { Palette } from '../../core/drawing/styles.ts';
import { paint } from './paint.ts';

// A layer is repainted when its own content changes, at once, and not on the next frame with all the others.
Konva.autoDrawEnabled = false;

/** One Konva shape paints everything, since thousands of separate bars would be slow. */
export function PaintedLayer({ primitives, palette }: { primitives: readonly Primitive[]; palette: Palette }) {
  const layer = useRef<Konva.Layer>(null);
  const shape = useRef<Konva.Shape>(null);
  useLayoutEffect(() => {
    shape.current!.sceneFunc(({ _context }) => paint(_context, primitives, palette));
    layer.current!.drawScene();
  }, [primitives, palette]);
  return (
    <Layer ref={layer} listening={false}>
      <Shape ref={shape} />
    </Layer>
  );
}
