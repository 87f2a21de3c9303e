import { check, checkTypes, expect, expectType } from "return-this/checks";
import { BillingClient } from "./billing.js";
import { Client } from "./client.js";
import type { ApiRequest } from "./server.js";

const echo = (request: ApiRequest) => JSON.stringify(request);
const sent = (client: Client, path = "/a"): ApiRequest => JSON.parse(client.get(path));

class SearchClient extends Client {
  language = "en";

  protected override pathTo(path: string): string {
    return `/search/${this.language}${path}`;
  }
}

check("no request goes out as another customer", () => {
  for (const shop of [Client.production(echo), BillingClient.production(echo).header("accept", "text/csv")]) {
    const [ada, bo] = [shop.signIn("ada"), shop.signIn("bo")];
    expect(sent(shop).headers.authorization, "the token of a request by nobody").toBe(undefined);
    expect(sent(ada).headers.authorization, "the token of Ada's request").toBe("Bearer ada");
    expect(sent(bo).headers.authorization, "the token of Bo's request").toBe("Bearer bo");
  }
});

check("a setting made for one request does not turn up in the next", () => {
  const base = BillingClient.production(echo);
  base.header("x-trace", "7");
  base.currency("NZD").header("x-trace", "8");
  base.timeout(5).header("x-trace", "9");
  expect(sent(base), "a request from the base").toEqual({
    url: "https://api.example.com/billing/a?currency=EUR",
    headers: {},
    timeoutMs: 10_000,
  });
});

check("a request that works in production works in the sandbox, for every team", () => {
  const origin = "https://sandbox.example.com";
  expect(sent(BillingClient.sandbox(echo)).url, "a billing URL").toBe(`${origin}/billing/a?currency=EUR`);
  expect(sent(SearchClient.sandbox(echo)).url, "the URL of another team's client").toBe(`${origin}/search/en/a`);
  expect(sent(Client.sandbox(echo)).url, "a plain client's URL").toBe(`${origin}/a`);
  expect(sent(BillingClient.sandbox(echo)).headers, "the sandbox's headers").toEqual({ "x-test-mode": "on" });
});

check("a request still carries every setting that was made for it", () => {
  const client = BillingClient.production(echo).header("accept", "text/csv").currency("NZD").timeout(50).signIn("ada");
  expect(sent(client), "the request").toEqual({
    url: "https://api.example.com/billing/a?currency=NZD",
    headers: { accept: "text/csv", authorization: "Bearer ada" },
    timeoutMs: 50,
  });
  const search = SearchClient.production(echo);
  search.language = "mi";
  expect(sent(search.timeout(50)).url, "the URL of another team's client").toBe("https://api.example.com/search/mi/a");
});

checkTypes("settings compile in any order, for every team", () => {
  expectType(BillingClient.production(echo).timeout(50).signIn("ada").currency("NZD")).toBe<BillingClient>();
  expectType(SearchClient.production(echo).header("a", "b").timeout(50)).toBe<SearchClient>();
});

checkTypes("code that compiles for production compiles for the sandbox", () => {
  expectType(BillingClient.sandbox(echo).currency("NZD")).toBe<BillingClient>();
  expectType(SearchClient.sandbox(echo)).toBe<SearchClient>();
  // @ts-expect-error
  Client.sandbox(echo).currency("NZD");
});
