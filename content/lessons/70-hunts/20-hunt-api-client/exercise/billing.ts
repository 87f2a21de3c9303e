import { Client } from "./client.js";

export class BillingClient extends Client {
  private currencyCode = "EUR";

  currency(code: string): this {
    const next = this.copy();
    next.currencyCode = code;
    return next;
  }

  protected override pathTo(path: string): string {
    return `/billing${path}?currency=${this.currencyCode}`;
  }
}
