class Client {
  protected constructor(readonly url: string) {
    console.log("constructing", url);
  }

  static local<T extends Client>(
    this: typeof Client & { prototype: T },
    port: number,
  ): T {
    if (!Number.isInteger(port) || port < 1 || port > 65535) {
      throw new RangeError(`${port} is not a port.`);
    }
    return new this(`http://localhost:${port}`) as T;
  }
}

class AdminClient extends Client {
  usersUrl(): string {
    return `${this.url}/admin/users`;
  }
}

const users = AdminClient
  .local(8080)
  .usersUrl();

// @ts-expect-error TS2674
const unchecked = new AdminClient("http://localhost:80800");

// @throws RangeError
AdminClient.local(80800);
