class Client {
  headers: Record<string, string> = {};

  constructor(readonly url: string) {}

  // @warns static-loses-subclass
  static local(port: number): Client {
    return new this(`http://localhost:${port}`);
  }

  // @ts-expect-error TS2526
  static staging(): this {
    return new this("https://staging.example.com");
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
  // @ts-expect-error TS2339
  .actAs("mira");

console.log(admin instanceof AdminClient, admin.headers);
