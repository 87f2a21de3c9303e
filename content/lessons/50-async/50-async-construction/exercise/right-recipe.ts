import { AsyncCreatable, type CreationKey } from "./async-create.js";

export interface Port {
  read(): Promise<number>;
  close(): Promise<void>;
}

export class Scale extends AsyncCreatable {
  private zero = 0;

  constructor(key: CreationKey, private readonly port: Port) {
    super(key);
  }

  static open(port: Port): Promise<Scale> {
    return Scale.create(port);
  }

  protected async setUp(): Promise<void> {
    this.defer(() => this.port.close());
    this.zero = await this.port.read();
  }

  async weigh(): Promise<number> {
    return (await this.port.read()) - this.zero;
  }
}
