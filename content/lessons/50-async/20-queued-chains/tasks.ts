const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

export async function compile(entry: string): Promise<void> {
  await wait(50);
  if (!entry.endsWith(".ts")) throw new Error(`Cannot compile ${entry}`);
  console.log(`built ${entry}`);
}

export async function upload(): Promise<void> {
  await wait(10);
  console.log("published");
}
