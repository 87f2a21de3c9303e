class Client {
  constructor(readonly url: string) {}

  static local<T extends Client>(
    this: new (url: string) => T,
    port: number,
  ): T {
    return new this(`http://localhost:${port}`);
  }
}

class TenantClient extends Client {
  constructor(
    url: string,
    readonly tenant: string,
  ) {
    super(url);
  }
}

// @ts-expect-error TS2684
const client = TenantClient.local(8080);

console.log(client);
