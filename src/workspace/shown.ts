// What a learner saw beside a light. The history keeps it, for the review and for the room.
import * as v from 'valibot';
import { failureSchema } from '../runner/failure';

export const shownSchema = v.object({
  summary: v.string(),
  action: v.optional(v.string()),
  due: v.string(),
  goals: v.array(v.object({ say: v.string(), met: v.boolean() })),
  failure: v.optional(failureSchema),
});

export type Shown = v.InferOutput<typeof shownSchema>;
