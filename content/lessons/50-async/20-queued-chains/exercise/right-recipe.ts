import { QueuedBuilder } from "./queued-builder.js";

export class Receipt extends QueuedBuilder<string[]> {
  private readonly lines: string[] = [];

  constructor(private readonly priceOf: (name: string) => Promise<number>) {
    super();
  }

  item(name: string): this {
    return this.enqueue(async () => {
      this.lines.push(`${name} ${await this.priceOf(name)}`);
    });
  }

  note(text: string): this {
    return this.enqueue(() => this.lines.push(text));
  }

  print(): Promise<string[]> {
    return this.execute();
  }

  protected finish(): string[] {
    return this.lines;
  }
}
