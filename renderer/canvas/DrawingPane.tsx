import { useMemo, useRef, useState } from 'react';
import { Layer, Shape, Stage } from 'react-konva';
import { layOut } from '../../core/drawing/layout.ts';
import { line, type Figure } from '../../core/drawing/shapes.ts';
import { figureBounds, fitView, zoomAt, type View } from '../../core/drawing/view.ts';
import { usePresentation } from '../analysis/results.ts';
import { Tabs } from '../shell/Tabs.tsx';
import { useSession } from '../state/session.ts';
import { usePalette, useSize } from './hooks.ts';
import { measureText, paint } from './paint.ts';

function Canvas({ figure, station }: { figure: Figure; station?: number }) {
  const ref = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(ref);
  const palette = usePalette();
  const [moved, setMoved] = useState<View>();
  const view = useMemo(() => moved ?? fitView(figure, width, height), [moved, figure, width, height]);
  const { bottom, top } = figureBounds(figure);
  const marker =
    station !== undefined && figure.alongBridge ? [line('highlight', [station, bottom], [station, top])] : [];
  return (
    <div
      ref={ref}
      className="canvas"
      role="img"
      aria-label={figure.title}
      onWheel={({ nativeEvent: { offsetX, offsetY, deltaY } }) =>
        setMoved(zoomAt(view, { x: offsetX, y: offsetY }, 1.0015 ** -deltaY))
      }
      onPointerMove={({ buttons, movementX, movementY }) =>
        buttons && setMoved({ ...view, origin: { x: view.origin.x + movementX, y: view.origin.y + movementY } })
      }
      onDoubleClick={() => setMoved(undefined)}
    >
      <Stage width={width} height={height} listening={false}>
        <Layer>
          <Shape
            sceneFunc={({ _context }) =>
              paint(_context, layOut([...figure.shapes, ...marker], view, measureText), palette)
            }
          />
        </Layer>
      </Stage>
    </div>
  );
}

export function DrawingPane() {
  const { presentation, stale } = usePresentation();
  const session = useSession();
  const figures = presentation?.figures ?? [];
  const figure = figures.find(({ id }) => id === session.figure) ?? figures[0];
  return (
    <section className={`drawing ${stale ? 'stale' : ''}`} aria-label="Drawing">
      <Tabs
        label="Drawings"
        tabs={figures.map(({ id, tab }) => [id, tab])}
        current={figure?.id}
        onChoose={(id) => useSession.setState({ figure: id })}
      />
      {figure && (
        <Canvas
          key={figure.id}
          figure={figure}
          station={presentation!.checks.find(({ key }) => key === session.check)?.x}
        />
      )}
    </section>
  );
}
