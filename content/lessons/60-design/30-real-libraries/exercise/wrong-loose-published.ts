import { z } from "zod";

export const title = z.string().trim().min(3);

export const draft = z.object({
  title,
  subtitle: title.optional(),
});

export const published = draft.extend({ title: z.string(), slug: z.string() });

console.log(draft.safeParse({ title: " a ", subtitle: "Notes" }).success);
console.log(draft.safeParse({ title: "Bread" }).success);
console.log(published.safeParse({ title: "Bread", subtitle: "Rye" }).success);
