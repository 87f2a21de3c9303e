interface Collector<Item> {
  add(item: Item): this;
}

function isCollector(value: unknown): value is Collector<string> {
  return (
    typeof value === "object" &&
    value !== null &&
    "add" in value &&
    typeof value.add === "function"
  );
}

const plugin: unknown = {
  add(host: string) {
    console.log("added", host);
  },
};

if (isCollector(plugin)) {
  plugin
    .add("localhost")
    // @throws TypeError
    .add("127.0.0.1");
}
