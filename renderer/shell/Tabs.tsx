import type { KeyboardEvent, ReactNode } from 'react';

interface Props<Id extends string> {
  label: string;
  tabs: readonly (readonly [Id, string])[];
  current: Id | undefined;
  onChoose: (id: Id) => void;
  children?: ReactNode;
}

export function Tabs<Id extends string>({ label, tabs, current, onChoose, children }: Props<Id>) {
  function onKeyDown(event: KeyboardEvent, index: number) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const next = (index + step + tabs.length) % tabs.length;
    onChoose(tabs[next][0]);
    (event.currentTarget.parentElement!.children[next] as HTMLElement).focus();
  }
  return (
    <div className="tab-bar">
      <div role="tablist" aria-label={label}>
        {tabs.map(([id, text], i) => (
          <button
            key={id}
            role="tab"
            aria-selected={id === current}
            tabIndex={id === current ? 0 : -1}
            onClick={() => onChoose(id)}
            onKeyDown={(event) => onKeyDown(event, i)}
          >
            {text}
          </button>
        ))}
      </div>
      {children}
    </div>
  );
}
