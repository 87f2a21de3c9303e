interface Connection {
  run(statement: string): Promise<void>;
  close(): Promise<void>;
}

export class Database {
  readonly #connection: Connection;

  // Private, so that nobody can hold a database that is not ready.
  private constructor(connection: Connection) {
    this.#connection = connection;
  }

  static async create(name: string): Promise<Database> {
    const connection = await connect(name);
    try {
      await connection.run("create table orders");
      return new Database(connection);
    } catch (error) {
      await connection.close();
      throw error;
    }
  }

  dispose(): Promise<void> {
    return this.#connection.close();
  }
}

async function connect(name: string): Promise<Connection> {
  return {
    run: async (statement) => console.log(`${name}: ${statement}`),
    close: async () => console.log(`disconnected from ${name}`),
  };
}

const shop = await Database.create("shop");
await shop.dispose();
