import { useEffect } from 'react';
import { usePresentation, useResults } from '../analysis/results.ts';
import { StillFigure } from '../canvas/StillFigure.tsx';
import { Tabs } from '../shell/Tabs.tsx';
import { useSession } from '../state/session.ts';
import { Canvas } from './Canvas.tsx';
import { EditorBar, ViewBar } from './EditorBar.tsx';
import { resetEditor, useEditor } from './state.ts';

export function DrawingPane() {
  const { presentation, stale } = usePresentation();
  const [sketch, atStation] = [
    useResults((results) => results.sketch),
    useResults((results) => results.atStation?.view),
  ];
  const [chosen, station] = [useSession((session) => session.figure), useSession((session) => session.station)];
  const settled = useEditor(({ live }) => live?.dragging === false);
  const showsInset = useEditor(({ hidden }) => !hidden.includes('inset'));
  const figures = sketch ? [sketch] : (presentation?.figures ?? []);
  const listed = figures.find(({ id }) => id === chosen) ?? figures[0];
  const view = station === undefined ? undefined : atStation;
  const figure = listed?.id === view?.section.id && view ? view.section : listed;

  useEffect(resetEditor, [listed?.id]);
  useEffect(() => {
    if (settled && !stale) useEditor.setState({ live: undefined });
  }, [settled, stale]);

  return (
    <section className="drawing" aria-label="Drawing" aria-busy={stale && !sketch}>
      <Tabs
        label="Drawings"
        tabs={figures.map(({ id, tab }) => [id, tab])}
        current={figure?.id}
        onChoose={(id) => useSession.setState({ figure: id })}
      />
      {figure && (
        <>
          {figure.editor && <EditorBar figure={figure} />}
          <Canvas
            key={figure.id}
            figure={figure}
            vehicle={figure.editor === 'bars' ? view?.vehicles[figure.member!] : undefined}
          />
          {view && showsInset && figure.length !== undefined && <StillFigure figure={view.section} />}
          <ViewBar
            figure={figure}
            length={figures.find(({ length }) => length !== undefined && presentation?.hasStations)?.length}
          />
        </>
      )}
    </section>
  );
}
