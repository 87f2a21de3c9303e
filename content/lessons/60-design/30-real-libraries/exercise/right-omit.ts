import { z } from "zod";

export const title = z
  .string()
  .transform((text) => text.trim())
  .refine((text) => text.length > 2);

export const published = z.object({
  title,
  subtitle: z.optional(title),
  slug: z.string(),
});

export const draft = published.omit({ slug: true });
