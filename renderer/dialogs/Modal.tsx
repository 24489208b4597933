import { useEffect, useId, useRef, type ReactNode } from 'react';
import { create } from 'zustand';

const useDialogs = create<{ stack: { key: number; node: ReactNode }[] }>(() => ({ stack: [] }));
let opened = 0;

export type Close<Answer> = (answer?: Answer) => void;

/** Shows a dialog until it closes itself, with an answer or without. */
export function showDialog<Answer>(render: (close: Close<Answer>) => ReactNode): Promise<Answer | undefined> {
  const key = opened++;
  const opener = document.activeElement as HTMLElement | null;
  return new Promise((resolve) => {
    const node = render((answer) => {
      useDialogs.setState(({ stack }) => ({ stack: stack.filter((entry) => entry.key !== key) }));
      setTimeout(() => opener?.focus());
      resolve(answer);
    });
    useDialogs.setState(({ stack }) => ({ stack: [...stack, { key, node }] }));
  });
}

export const isDialogOpen = (): boolean => useDialogs.getState().stack.length > 0;

export function Dialogs() {
  return useDialogs((state) => state.stack).map(({ key, node }) => <div key={key}>{node}</div>);
}

export function Modal({
  title,
  onCancel,
  className,
  children,
}: {
  title: string;
  onCancel: () => void;
  className?: string;
  children: ReactNode;
}) {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    ref.current!.showModal();
    ref.current!.querySelector<HTMLElement>('[data-first]')?.focus();
  }, []);
  return (
    <dialog
      ref={ref}
      className={className}
      aria-labelledby={id}
      onClose={(event) => event.target === ref.current && onCancel()}
    >
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  );
}
