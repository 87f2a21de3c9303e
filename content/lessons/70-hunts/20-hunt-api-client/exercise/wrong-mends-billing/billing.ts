import { Client } from "./client.js";

export class BillingClient extends Client {
  private currencyCode = "EUR";

  currency(code: string): this {
    const next = this.copy();
    next.currencyCode = code;
    return next;
  }

  override timeout(ms: number): this {
    return super.timeout(ms) as this;
  }

  protected override pathTo(path: string): string {
    return `/billing${path}?currency=${this.currencyCode}`;
  }
}
