interface Collector<Item> {
  add(item: Item): this;
}

function addLocalHosts<C extends Collector<string>>(target: C): C {
  return target.add("localhost").add("127.0.0.1");
}

class Allowlist {
  hosts: string[] = [];

  add(host: string): this {
    this.hosts.push(host);
    return this;
  }
}

const allowed = addLocalHosts(new Allowlist())
  .add("example.com");

const unique = addLocalHosts(new Set<string>())
  .add("localhost");

console.log(allowed.hosts, unique.size);

// @ts-expect-error TS2345 this one collects numbers
addLocalHosts(new Set<number>());
