class RequestBuilder {
  readonly #headers = new Map<string, string>();

  // A builder method changes state and returns this.
  header(name: string, value: string): this {
    this.#headers.set(name, value);
    return this;
  }

  // An inspection method answers a question.
  hasHeader(name: string): boolean {
    return this.#headers.has(name);
  }

  // A terminal method makes the result.
  build(url: string) {
    return { url, headers: Object.fromEntries(this.#headers) };
  }
}

const builder = new RequestBuilder();

if (!builder.hasHeader("accept")) {
  builder.header("accept", "text/csv");
}

const request = builder
  .header("x-team", "billing")
  .build("/reports");

console.log(request);
