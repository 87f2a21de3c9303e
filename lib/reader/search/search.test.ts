import { expect, test } from "vitest";
import { createSearch } from "./search";

const page = (title: string, keywords: string[], ...sections: [anchor: string, text: string, code?: string][]) => ({
  route: `/${title.split(" ")[0]!.toLowerCase()}/`,
  title,
  keywords,
  sections: sections.map(([anchor, text, code = ""]) => ({ anchor, heading: anchor, text, code })),
});
const search = createSearch([
  page("Return this", ["builder pattern", "TS2339"], ["", "A builder hands itself back."], ["recap", "Chains end."]),
  page("Clone on write", ["Symbol.species"], ["", "Each step copies."], ["arrays", "Arrays ask Symbol.species."]),
  page("Sorting", [], ["", "Put b in order.", "toSorted frozen builder"], ["regex", "A pattern matches <b>text</b>."]),
  page("Café 連鎖", [], ["", "The state is frozen, in the constructor."]),
]);

test.each([
  ["bulider", "/return/", "builder"],
  ["clnoe", "/clone/", "clone"],
  ["consturcter", "/café/", "constructor"],
  ["builder pattern", "/return/"],
  ["how do I use builders?", "/return/"],
  ["cloning", "/clone/"],
  ["buil", "/return/"],
  ["ts2339", "/return/"],
  ["chain", "/return/#recap"],
  ["Symbol.species", "/clone/#arrays"],
  ["clone on write arrays", "/clone/#arrays"],
  ["frozen", "/café/"],
  ["toSorted", "/sorting/"],
  ["cafe", "/café/"],
  ["連鎖", "/café/"],
])("%s finds %s first", (query, href, corrected?: string) => {
  const found = search(query);
  expect([found.hits[0]?.href, found.corrected]).toEqual([href, corrected]);
});

test.each(["", "?.", "TS2338", "bzzzzzz", "__proto__"])("%j finds nothing", (query) => {
  expect(search(query).hits).toEqual([]);
});

test("an excerpt is prose, with its matches marked, and names what is only in the code", () => {
  const excerptFor = (query: string) =>
    search(query)
      .hits[0]!.excerpt.map(({ text, isMatch }) => (isMatch ? `[${text}]` : text))
      .join("");
  expect(excerptFor("matching")).toBe("A pattern [matches] <b>text</b>.");
  expect(excerptFor("tosorted")).toBe("Put b in order. In the code: [toSorted]");
});
