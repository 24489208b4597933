import { memo } from 'react';
import { kindOf, nameOf } from '../../core/design.ts';
import { sourceOf } from '../../core/links.ts';
import type { Item } from '../../core/project.ts';
import { useResults } from '../analysis/results.ts';
import { chooseNewItem } from '../dialogs/AddItemDialog.tsx';
import { ask } from '../dialogs/prompts.tsx';
import { StatusMark } from '../results/StatusMark.tsx';
import { exportDesign } from '../state/files.ts';
import { addItem, moveItem, removeItem, select, selectedItem, useProject } from '../state/project.ts';

const ItemRow = memo(function ItemRow({ item, current }: { item: Item; current: boolean }) {
  const status = useResults((results) => results.statuses.get(item.design));
  return (
    <li>
      <button aria-current={current} onClick={() => select(item.id)}>
        <StatusMark status={status} />
        <span>
          {nameOf(item.design)}
          <small>{kindOf(item.design)?.title ?? 'Unknown kind'}</small>
        </span>
      </button>
    </li>
  );
});

async function confirmRemoval(items: readonly Item[], item: Item): Promise<void> {
  const linked = items.filter((other) => sourceOf(items, other) === item).map(({ design }) => nameOf(design));
  const warning = `These items follow it: ${linked.join(', ')}. They will keep the values that they have now, and say that their link is lost.`;
  if (linked.length === 0 || (await ask(`Remove ${nameOf(item.design)}?`, warning, ['Remove']))) removeItem(item.id);
}

export function ItemList() {
  const items = useProject((state) => state.project.items);
  const item = useProject(selectedItem);
  return (
    <nav className="items" aria-label="Project items">
      <button className="add" onClick={() => void chooseNewItem()}>
        + Add item
      </button>
      <ul>
        {items.map((other) => (
          <ItemRow key={other.id} item={other} current={other === item} />
        ))}
      </ul>
      {item && (
        <div className="item-actions">
          <button aria-label="Move item up" onClick={() => moveItem(item.id, -1)}>
            ↑
          </button>
          <button aria-label="Move item down" onClick={() => moveItem(item.id, 1)}>
            ↓
          </button>
          <button onClick={() => addItem({ ...item.design, name: `${nameOf(item.design)} copy` })}>Duplicate</button>
          <button onClick={() => void exportDesign()}>As JSON…</button>
          <button onClick={() => void confirmRemoval(items, item)}>Remove</button>
        </div>
      )}
    </nav>
  );
}
