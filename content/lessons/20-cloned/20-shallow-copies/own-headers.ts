class ApiClient {
  timeoutMs = 5000;
  headers = new Map<string, string>();

  timeout(ms: number): ApiClient {
    const copy = this.clone();
    copy.timeoutMs = ms;
    return copy;
  }

  header(name: string, value: string): ApiClient {
    const copy = this.clone();
    copy.headers.set(name, value);
    return copy;
  }

  private clone(): ApiClient {
    const copy: ApiClient = Object.assign(new ApiClient(), this);
    copy.headers = new Map(this.headers);
    return copy;
  }
}

const guest = new ApiClient();
const admin = guest
  .timeout(100)
  .header("token", "secret");

console.log("guest", guest.timeoutMs, guest.headers);
console.log("admin", admin.timeoutMs, admin.headers);
