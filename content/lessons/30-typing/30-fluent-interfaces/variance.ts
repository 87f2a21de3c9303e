interface Collector<Item> {
  add(item: Item): this;
}

interface StrictCollector<Item> {
  add: (item: Item) => this;
}

class Allowlist {
  hosts: string[] = [];

  add(host: string): this {
    this.hosts.push(host.toLowerCase());
    return this;
  }
}

// @ts-expect-error TS2322 add does not take a URL
const strict: StrictCollector<string | URL> = new Allowlist();

const loose: Collector<string | URL> = new Allowlist();

loose
  .add("Example.com")
  // @throws TypeError
  .add(new URL("https://example.org"));
