export function firstErrors(log: IteratorObject<string>, limit: number) {
  const messages = log
    .filter((line) => line.startsWith("ERROR "))
    .map((line) => line.slice("ERROR ".length))
    .toArray()
    .slice(0, limit);

  return { count: messages.length, messages };
}

const today = [
  "INFO started",
  "ERROR disk full",
  "INFO retrying",
  "ERROR timed out",
  "ERROR gave up",
];

console.log(firstErrors(today.values(), 2));
