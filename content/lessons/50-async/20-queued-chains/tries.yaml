- file: queue.ts
  replace:
    "this.#steps.push(() => console.log(`tagged ${version}`))": "console.log(`tagged ${version}`)"
  shows: ["tagged v2.1\n    built main.ts"]

- file: first-error.ts
  replace:
    logo.png: logo.ts
  shows: ["https://example.com/releases/latest"]
