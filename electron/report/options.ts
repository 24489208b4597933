import * as z from 'zod';

const line = z.string().max(200);

export const DRAFT_NOTICE = 'Preliminary. Not for construction.';

/** Whose seal a final package bears. */
const engineerSchema = z.object({
  name: line,
  licence: line,
  jurisdiction: line,
  expiry: line.optional(),
  date: line,
  /** Without one, a place is left for a wet stamp. */
  sealFile: z.string().optional(),
  everySheet: z.boolean().optional(),
  /** Why the package is issued though a check fails. */
  reason: z.string().max(1000).optional(),
});

export const packageOptionsSchema = z.object({
  /** Ids; all items if absent. */
  items: z.array(z.string()).optional(),
  detail: z.enum(['summary', 'full']).optional(),
  paper: z.enum(['A4', 'Letter']).optional(),
  /** Default: each item's own. */
  units: z.enum(['SI', 'US']).optional(),
  /** A package is a draft unless it names its engineer. */
  engineer: engineerSchema.optional(),
  notice: z.string().max(300).optional(),
  signature: z.union([z.literal('field'), z.object({ keyFile: z.string(), passphrase: z.string() })]).optional(),
  /** Makes the package the project's next revision. */
  issue: z.object({ note: line }).optional(),
});

export type PackageOptions = z.output<typeof packageOptionsSchema>;
export type Engineer = z.output<typeof engineerSchema>;
