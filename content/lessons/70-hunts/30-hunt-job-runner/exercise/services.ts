const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));
const freeMegabytes = 500;

export async function sendMail(address: string): Promise<void> {
  await wait(30);
  console.log(`mail: invoice sent to ${address}`);
}

export async function copyToDisk(file: string, megabytes: number) {
  await wait(30);
  if (megabytes > freeMegabytes) throw new Error("Disk full");
  console.log(`disk: copied ${file}`);
}

export async function postToChat(text: string): Promise<void> {
  await wait(5);
  console.log(`chat: ${text}`);
}
