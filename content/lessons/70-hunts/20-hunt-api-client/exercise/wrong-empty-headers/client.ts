import type { Transport } from "./server.js";

type ClientClass<T> = new (origin: string, transport: Transport) => T;

/** Every step returns a new client, and leaves this one as it was. */
export class Client {
  protected headers: Record<string, string> = {};
  protected timeoutMs = 10_000;

  constructor(
    private readonly origin: string,
    private readonly transport: Transport,
  ) {}

  static production<T extends Client>(
    this: ClientClass<T>,
    transport: Transport,
  ): T {
    return new this("https://api.example.com", transport);
  }

  static sandbox<T extends Client>(
    this: ClientClass<T>,
    transport: Transport,
  ): T {
    return new this("https://sandbox.example.com", transport)
      .header("x-test-mode", "on");
  }

  header(name: string, value: string): this {
    const next = this.copy();
    next.headers[name] = value;
    return next;
  }

  signIn(token: string): this {
    return this.header("authorization", `Bearer ${token}`);
  }

  timeout(ms: number): this {
    const next = this.copy();
    next.timeoutMs = ms;
    return next;
  }

  get(path: string): string {
    return this.transport({
      url: this.origin + this.pathTo(path),
      headers: { ...this.headers },
      timeoutMs: this.timeoutMs,
    });
  }

  protected pathTo(path: string): string {
    return path;
  }

  protected copy(): this {
    const Class = this.constructor as ClientClass<this>;
    const next = Object.assign(new Class(this.origin, this.transport), this);
    next.headers = {};
    return next;
  }
}
