/** Below this, a second request costs about what it would save. */
const worthPackingBytes = 400_000;

/** Whether the build puts a .gz copy beside this file, and it is worth asking for. */
export function isWorthPacking(path: string, bytes: number): boolean {
  return bytes >= worthPackingBytes && /engine\/[^/]+\.(m?js|json|wasm|bin)$/.test(path);
}

/**
 * Fetches a large file. If the host turns out to send it uncompressed, as CloudFront does past 10 MB, the transfer is
 * dropped at its headers, and the .gz copy beside it is fetched and unpacked here.
 */
export async function fetchPacked(url: string, init?: RequestInit): Promise<Response> {
  const plain = await fetch(url, init);
  if (!isFile(plain) || plain.headers.has("content-encoding") || typeof DecompressionStream === "undefined")
    return plain;
  await plain.body?.cancel();

  const packed = await fetch(`${url}.gz`, init).catch(() => undefined);
  if (!packed || !isFile(packed)) return fetch(url, init);
  const headers = { "content-type": plain.headers.get("content-type") ?? "application/octet-stream" };
  return new Response(await unpack(packed.body!), { headers });
}

function isFile({ ok, headers }: Response): boolean {
  return ok && !headers.get("content-type")?.includes("html");
}

/** Some hosts label a .gz file as encoded, and the browser has then unpacked it already. Its first byte tells. */
async function unpack(body: NonNullable<Response["body"]>): Promise<NonNullable<Response["body"]>> {
  const [sample, whole] = body.tee();
  const reader = sample.getReader();
  const { value } = await reader.read();
  reader.cancel().catch(() => {});
  return value?.[0] === 0x1f ? whole.pipeThrough(new DecompressionStream("gzip")) : whole;
}
