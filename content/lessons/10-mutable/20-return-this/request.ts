class RequestBuilder {
  verb = "GET";
  readonly headers = new Map<string, string>();

  method(verb: string): this {
    this.verb = verb;
    return this;
  }

  header(name: string, value: string): this {
    this.headers.set(name, value);
    return this;
  }
}

const builder = new RequestBuilder();

const request = builder
  .method("POST")
  .header("accept", "text/csv");

console.log(request === builder);
