import { setImmediate as pause } from 'node:timers/promises';
import { analyseDesign, nameOf, type Analysed } from '../core/design.ts';
import { followLinks } from '../core/links.ts';
import type { Item, Project } from '../core/project.ts';
import { Refusal } from './refusal.ts';

/** The items with these ids, or all of them, with their links followed. */
export function chosenItems({ items }: Project, ids?: readonly string[]): Item[] {
  const chosen = followLinks(items).filter(({ id }) => !ids || ids.includes(id));
  if (chosen.length === 0) throw new Refusal('There is nothing to write: choose at least one item.');
  return chosen;
}

/** Refuses, by name, any item whose input needs mending. */
export async function analysedItems(items: readonly Item[]): Promise<Analysed[]> {
  const analysed: Analysed[] = [];
  for (const { design } of items) {
    const outcome = analyseDesign(design);
    if (outcome.errors)
      throw new Refusal(
        `"${nameOf(design)}" needs mending first. ${outcome.errors[0].path}: ${outcome.errors[0].message}`,
      );
    analysed.push(outcome);
    await pause();
  }
  return analysed;
}
