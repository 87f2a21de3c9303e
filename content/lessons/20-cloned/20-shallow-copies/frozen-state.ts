interface Settings {
  readonly timeoutMs: number;
  readonly scopes: readonly string[];
}

class ApiClient {
  readonly #settings: Settings;

  constructor(settings: Settings) {
    const scopes = Object.freeze([...settings.scopes]);
    this.#settings = Object.freeze({ ...settings, scopes });
  }

  timeout(timeoutMs: number): ApiClient {
    return new ApiClient({ ...this.#settings, timeoutMs });
  }

  scope(name: string): ApiClient {
    const scopes = [...this.scopes, name];
    return new ApiClient({ ...this.#settings, scopes });
  }

  get scopes(): readonly string[] {
    return this.#settings.scopes;
  }
}

const guest = new ApiClient({ timeoutMs: 5000, scopes: ["read"] });
const admin = guest
  .timeout(100)
  .scope("write");
console.log(guest.scopes, admin.scopes);

// @ts-expect-error TS2339 a readonly array has no push
// @throws TypeError
guest.scopes.push("delete");
