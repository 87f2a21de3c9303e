class ApiClient {
  timeoutMs = 5000;
  #host: string;

  constructor(host: string) {
    this.#host = host;
  }

  timeout(ms: number): ApiClient {
    const copy: ApiClient = Object.create(Object.getPrototypeOf(this));
    Object.assign(copy, this);
    copy.timeoutMs = ms;
    return copy;
  }

  url(path: string): string {
    return `https://${this.#host}${path}`;
  }
}

const url = new ApiClient("api.example.com")
  .timeout(100)
  // @throws TypeError
  .url("/users");

console.log(url);
