import * as z from 'zod/mini';

/** The pandapower or MATPOWER file that a case was read from. It has a version of its own, and a record may lack it. */
export const originalSchema = z.object({
  version: z.literal(1),
  name: z.string(),
  format: z.enum(['matpower', 'pandapower']),
  /** The options that it was read with. */
  options: z.object({ sourceLimits: z.optional(z.boolean()), kv: z.optional(z.number()) }),
  /** Its bytes, compressed with gzip and then in base 64. */
  packed: z.string(),
});

export type Original = z.infer<typeof originalSchema>;
