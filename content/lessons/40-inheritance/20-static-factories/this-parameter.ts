class Client {
  headers: Record<string, string> = {};

  constructor(readonly url: string) {}

  static local<T extends Client>(
    this: new (url: string) => T,
    port: number,
  ): T {
    return new this(`http://localhost:${port}`);
  }

  header(name: string, value: string): this {
    this.headers[name] = value;
    return this;
  }
}

class AdminClient extends Client {
  actAs(user: string): this {
    return this.header("x-act-as", user);
  }
}

const admin = AdminClient
  .local(8080)
  .header("accept", "text/csv")
  .actAs("mira");

console.log(admin.url, admin.headers);
