import MiniSearch, { type SearchResult } from "minisearch";
import type { SearchablePage, Section } from "../../course/search";
import { stemOf, Vocabulary, withoutFiller, wordPattern, wordsOf } from "./words";

const mostHits = 12;
const excerptWords = 26;
/** `topic` is the page's title and keywords again, in each section, so that a query may name both a page and a part. */
const boost = { title: 4, keywords: 4, heading: 2.5, text: 1, topic: 0.4, code: 0.15 };
const proseFields = ["title", "heading", "text"];

export interface Hit {
  /** The route, and the section's anchor. */
  href: string;
  title: string;
  heading: string;
  excerpt: { text: string; isMatch: boolean }[];
}

export interface Found {
  hits: Hit[];
  /** What was looked for in place of a misspelt query. */
  corrected?: string;
}

const phraseOf = (words: string[]): string => withoutFiller(words).map(stemOf).join(" ");

/** Gives the function that finds each page's best section. */
export function createSearch(pages: SearchablePage[]): (query: string) => Found {
  const entries = pages.flatMap((page) => page.sections.map((section) => ({ page, section })));
  const vocabulary = new Vocabulary();
  const index = new MiniSearch({
    fields: Object.keys(boost),
    tokenize: wordsOf,
    processTerm: (word) => [...new Set([word, stemOf(word)])],
    searchOptions: { boost, processTerm: (word) => word },
  });
  for (const [id, { page, section }] of entries.entries()) {
    const [title, keywords] = [page.title, page.keywords.join(" ")];
    const fields = { ...section, ...(section.anchor ? { topic: `${title} ${keywords}` } : { title, keywords }) };
    index.add({ id, ...fields });
    vocabulary.add(Object.values(fields).join(" "));
  }

  return (query) => {
    const typed = wordsOf(query).slice(0, 12);
    const spelt = typed.map((word) => vocabulary.correct(word));
    const queries = withoutFiller(spelt).flatMap((word) => [
      stemOf(word),
      { queries: [word], prefix: word.length > 2 },
    ]);
    const byPage = new Map<SearchablePage, SearchResult[]>();
    for (const result of index.search({ queries })) {
      const { page } = entries[result.id as number]!;
      byPage.set(page, [...(byPage.get(page) ?? []), result]);
    }

    const hits = [...byPage]
      .map(([page, results]) => ({ results, score: scoreOf(page, results, phraseOf(spelt)) }))
      .sort((a, b) => b.score - a.score)
      .slice(0, mostHits)
      .map(({ results }) => {
        const best = bestSection(results);
        const { page, section } = entries[best.id as number]!;
        const href = section.anchor ? `${page.route}#${section.anchor}` : page.route;
        return { href, title: page.title, heading: section.heading, excerpt: excerptOf(section, best.terms) };
      });
    return { hits, corrected: spelt.join(" ") === typed.join(" ") ? undefined : spelt.join(" ") };
  };
}

/** A page that keeps coming back to the words is more about them, and one that is named by them most of all. */
function scoreOf({ title, keywords }: SearchablePage, [best, ...others]: SearchResult[], phrase: string): number {
  const isNamed = [title, ...keywords].some((name) => phraseOf(wordsOf(name)) === phrase);
  return others.reduce((sum, { score }) => sum + score / 10, best!.score * (isNamed ? 3 : 1));
}

/** Of those that match the most words, one that says them all comes before one that has them only as keywords or code. */
function bestSection(results: SearchResult[]): SearchResult {
  const most = Math.max(...results.map(({ queryTerms }) => queryTerms.length));
  const fullest = results.filter(({ queryTerms }) => queryTerms.length === most);
  const saysAll = ({ match, queryTerms }: SearchResult): boolean => {
    const said = Object.keys(match).filter((term) => match[term]!.some((field) => proseFields.includes(field)));
    return queryTerms.every((term) => said.some((each) => each.startsWith(term)));
  };
  return fullest.find(saysAll) ?? fullest[0]!;
}

/** Prose from just before the first match. A name that is only in the code is added at the end. */
function excerptOf({ text, code }: Section, terms: string[]): Hit["excerpt"] {
  const isMatch = (word: string): boolean =>
    wordsOf(word).some((each) => terms.includes(each) || terms.includes(stemOf(each)));
  const words = text.split(" ");
  const first = words.findIndex(isMatch);
  const start = first < excerptWords / 2 ? 0 : first - 6;
  const end = start + excerptWords;
  const names = first < 0 ? code.split(" ").filter(isMatch).slice(0, 3) : [];
  const excerpt = [
    start > 0 ? "…" : "",
    words.slice(start, end).join(" "),
    end < words.length ? "…" : "",
    names.length > 0 ? ` In the code: ${names.join(", ")}` : "",
  ].join("");
  return excerpt
    .split(new RegExp(`(${wordPattern.source})`, "u"))
    .map((part) => ({ text: part, isMatch: isMatch(part) }));
}
