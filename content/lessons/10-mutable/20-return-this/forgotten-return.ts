class RequestBuilder {
  verb = "GET";
  readonly headers = new Map<string, string>();

  method(verb: string) {
    this.verb = verb;
  }

  header(name: string, value: string) {
    this.headers.set(name, value);
  }
}

const request = new RequestBuilder()
  // @warns missing-return-this
  .method("POST")
  // @ts-expect-error TS2339 method() returns nothing
  // @throws TypeError
  .header("accept", "text/csv");
