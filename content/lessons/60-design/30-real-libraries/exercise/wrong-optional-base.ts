import { z } from "zod";

export const title = z.string().trim().min(3).optional();

export const draft = z.object({
  title,
  subtitle: title,
});

export const published = draft.extend({ slug: z.string() });

console.log(draft.safeParse({ title: " a ", subtitle: "Notes" }).success);
console.log(draft.safeParse({ title: "Bread" }).success);
console.log(published.safeParse({ title: "Bread", subtitle: "Rye" }).success);
