- id: tag-now
  file: queue.ts
  replace:
    "this.#steps.push(() => console.log(`tagged ${version}`))": "console.log(`tagged ${version}`)"
  shows: ["tagged v2.1\n    built main.ts"]
  result: Ahead of the build. It is printed while the chain is still being written down.

- id: good-entry
  file: first-error.ts
  replace:
    logo.png: logo.ts
  shows: ["https://example.com/releases/latest"]
  result: The run reaches the end, and the `await` gives the address.
