export const emptyChecksum = 0x811c9dc5 | 0;

/**
 * 32-bit FNV-1a, which catches accidents and not attacks. Unlike `crypto.subtle` it works on plain HTTP, and takes a
 * file chunk by chunk as it arrives: pass the checksum of what came before.
 */
export function checksum(bytes: Uint8Array, before = emptyChecksum): number {
  let sum = before;
  for (let i = 0; i < bytes.length; i++) sum = Math.imul(sum ^ bytes[i]!, 0x01000193);
  return sum;
}
