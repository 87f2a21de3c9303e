const lines = [
  "200 /home",
  "500 /cart",
  "500 /pay",
  "200 /help",
  "500 /search",
];

export function* readLog(): Generator<string> {
  for (const line of lines) {
    console.log("read", line);
    yield line;
  }
}

export function parse(line: string): { status: number; path: string } {
  return { status: Number(line.slice(0, 3)), path: line.slice(4) };
}
