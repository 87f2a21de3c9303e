import { check, checkTypes, expect, expectType } from "return-this/checks";
import { draft, published } from "./starter.js";

check("a title is trimmed, and then needs three characters", () => {
  expect(draft.safeParse({ title: " a ", subtitle: "Notes" }).success, 'accepting " a "').toBe(false);
  expect(draft.parse({ title: " Rye ", subtitle: "Notes" }).title, "the parsed title").toBe("Rye");
});

check("the subtitle may be left out, and the title may not", () => {
  expect(draft.safeParse({ title: "Bread" }).success, "accepting no subtitle").toBe(true);
  expect(draft.safeParse({ subtitle: "Notes" }).success, "accepting no title").toBe(false);
});

check("a subtitle follows the title's rules", () => {
  expect(draft.safeParse({ title: "Bread", subtitle: " a " }).success, 'accepting " a "').toBe(false);
  expect(draft.parse({ title: "Bread", subtitle: " Rye " }).subtitle, "the parsed subtitle").toBe("Rye");
});

check("only a published article needs a slug", () => {
  const article = { title: "Bread", subtitle: "Notes" };
  expect(draft.safeParse(article).success, "accepting a draft with no slug").toBe(true);
  expect(published.safeParse(article).success, "publishing with no slug").toBe(false);
  expect(published.safeParse({ ...article, slug: "bread" }).success, "publishing with a slug").toBe(true);
});

checkTypes("the parsed types follow the schemas", () => {
  const article = published.parse({});
  expectType(article.title).toBe<string>();
  expectType(article.subtitle).toBe<string | undefined>();
  expectType(article.slug).toBe<string>();
  // @ts-expect-error
  draft.parse({}).slug;
});
