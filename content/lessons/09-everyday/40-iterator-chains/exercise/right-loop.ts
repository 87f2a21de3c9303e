export function firstErrors(log: IteratorObject<string>, limit: number) {
  const messages: string[] = [];
  while (messages.length < limit) {
    const line = log.next();
    if (line.done) break;
    if (line.value.startsWith("ERROR ")) messages.push(line.value.slice(6));
  }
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
