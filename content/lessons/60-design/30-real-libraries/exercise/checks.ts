import { check, checkTypes, expect, expectType } from "return-this/checks";
import { draft, published } from "./starter.js";

const article = { title: "Bread", subtitle: "Notes", slug: "b" };

/** Runs a test on each schema. It parses a whole article with some fields changed, and gives nothing if refused. */
function onBoth(test: (parse: (changes: object) => Record<string, unknown> | undefined, name: string) => void) {
  const whole = (changes: object) => JSON.parse(JSON.stringify({ ...article, ...changes }));
  test((changes) => draft.safeParse(whole({ ...changes, slug: undefined })).data, "draft");
  test((changes) => published.safeParse(whole(changes)).data, "published");
}

function followsTitleRules(field: string) {
  onBoth((parse, name) => {
    for (const value of [" ab ", "", 123, null])
      expect(!!parse({ [field]: value }), `whether ${name} accepts the ${field} ${JSON.stringify(value)}`).toBe(false);
    expect(parse({ [field]: " Rye " })?.[field], `what ${name} makes of the ${field} " Rye "`).toBe("Rye");
  });
}

check("a title is trimmed, and then needs three characters", () => followsTitleRules("title"));

check("a subtitle follows the title's rules", () => followsTitleRules("subtitle"));

check("the subtitle may be left out, and the title may not", () => {
  onBoth((parse, name) => {
    const parsed = parse({ subtitle: undefined });
    expect([parsed?.title, parsed?.subtitle], `the title and subtitle that ${name} gives with no subtitle`).toEqual([
      "Bread",
      undefined,
    ]);
    expect(!!parse({ title: undefined }), `whether ${name} accepts no title`).toBe(false);
  });
});

check("only a published article needs a slug", () => {
  const { slug, ...withoutSlug } = article;
  expect(draft.safeParse(withoutSlug).success, "accepting a draft with no slug").toBe(true);
  expect(published.safeParse(withoutSlug).success, "publishing with no slug").toBe(false);
  expect(published.safeParse({ ...article, slug: 7 }).success, "publishing with the slug 7").toBe(false);
  expect(published.safeParse(article).data, "a published article").toEqual(article);
});

checkTypes("the parsed types follow the schemas", () => {
  expectType(draft.parse({}).title).toBe<string>();
  expectType(draft.parse({}).subtitle).toBe<string | undefined>();
  expectType(published.parse({}).title).toBe<string>();
  expectType(published.parse({}).subtitle).toBe<string | undefined>();
  expectType(published.parse({}).slug).toBe<string>();
  // @ts-expect-error
  draft.parse({}).slug.length;
});
