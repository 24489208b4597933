import { z } from 'zod';
import type { RawDesign } from './design.ts';

export const MOST_ITEMS = 5000;

export const TITLE_FIELDS = {
  project: 'Project',
  bridge: 'Bridge',
  jobNumber: 'Job number',
  firm: 'Firm',
  designedBy: 'Designed by',
  designedOn: 'Date designed',
  checkedBy: 'Checked by',
  checkedOn: 'Date checked',
} as const;

export type TitleBlock = Partial<Record<keyof typeof TITLE_FIELDS, string>>;

/** A design is kept as it was typed, so that an unfinished or invalid one survives saving. */
export interface Item {
  id: string;
  design: RawDesign;
}

export interface Project {
  titleBlock: TitleBlock;
  items: Item[];
}

export const projectSchema: z.ZodType<Project> = z.object({
  titleBlock: z.partialRecord(z.enum(Object.keys(TITLE_FIELDS) as [keyof TitleBlock]), z.string()),
  items: z.array(z.object({ id: z.string(), design: z.record(z.string(), z.unknown()) })).max(MOST_ITEMS),
});

export const emptyProject = (): Project => ({ titleBlock: {}, items: [] });

/** The project with more designs at its end, each under an id not yet in use. */
export function withDesigns(project: Project, designs: readonly RawDesign[]): Project {
  const last = project.items.reduce((highest, { id }) => Math.max(highest, Number(id) || 0), 0);
  return {
    ...project,
    items: [...project.items, ...designs.map((design, i) => ({ id: String(last + 1 + i), design }))],
  };
}
