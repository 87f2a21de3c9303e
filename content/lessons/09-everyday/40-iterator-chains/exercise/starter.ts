export function firstErrors(log: IteratorObject<string>, limit: number) {
  const errors = log
    .take(limit)
    .filter((line) => line.startsWith("ERROR "))
    .map((line) => line.slice("ERROR ".length));

  const count = errors.reduce((sum) => sum + 1, 0);
  return { count, messages: errors.toArray() };
}

const today = [
  "INFO started",
  "ERROR disk full",
  "INFO retrying",
  "ERROR timed out",
  "ERROR gave up",
];

console.log(firstErrors(today.values(), 2));
