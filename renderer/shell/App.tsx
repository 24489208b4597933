import { chooseNewItem } from '../dialogs/AddItemDialog.tsx';
import { Dialogs } from '../dialogs/Modal.tsx';
import { DrawingPane } from '../editor/DrawingPane.tsx';
import { InputPane } from '../forms/InputPane.tsx';
import { CheckList } from '../results/CheckList.tsx';
import { DetailPane } from '../results/DetailPane.tsx';
import { selectedItem, useProject } from '../state/project.ts';
import { useSession } from '../state/session.ts';
import { Contained } from './Contained.tsx';
import { ItemList } from './ItemList.tsx';
import { Split } from './Split.tsx';
import { Toolbar } from './Toolbar.tsx';

export function App() {
  const item = useProject(selectedItem);
  const expanded = useSession((session) => session.expanded);
  const pane = (Pane: () => React.ReactNode) => (
    <Contained subject={item}>
      <Pane key={item?.id} />
    </Contained>
  );
  return (
    <>
      <Toolbar />
      <ItemList />
      {item ? (
        <main className={expanded ? 'workspace expanded' : 'workspace'}>
          {!expanded && pane(InputPane)}
          <Split upper={pane(DrawingPane)} lower={expanded ? undefined : pane(DetailPane)} />
          {pane(CheckList)}
        </main>
      ) : (
        <main className="empty">
          <p>This project has no items yet.</p>
          <button className="primary" onClick={() => void chooseNewItem()}>
            Add the first item
          </button>
        </main>
      )}
      <Dialogs />
    </>
  );
}
