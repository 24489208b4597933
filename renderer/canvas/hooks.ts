import { useLayoutEffect, useState, useSyncExternalStore, type RefObject } from 'react';
import { DARK, LIGHT, type Palette } from '../../core/drawing/styles.ts';

const darkScheme = matchMedia('(prefers-color-scheme: dark)');

function onSchemeChange(notify: () => void): () => void {
  darkScheme.addEventListener('change', notify);
  return () => darkScheme.removeEventListener('change', notify);
}

export const usePalette = (): Palette =>
  useSyncExternalStore(onSchemeChange, () => (darkScheme.matches ? DARK : LIGHT));

export function useSize(ref: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 1, height: 1 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: Math.max(1, contentRect.width), height: Math.max(1, contentRect.height) }),
    );
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, [ref]);
  return size;
}
