interface Collector {
  add(item: string): Collector;
}

function addLocalHosts<C extends Collector>(target: C) {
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

// @ts-expect-error TS2339 a Collector has no hosts
console.log(allowed.hosts);
