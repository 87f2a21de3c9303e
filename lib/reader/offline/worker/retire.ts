import type { Store } from "../store";
import { scope } from "./scope";

async function openClientIds(): Promise<string[]> {
  return (await scope.clients.matchAll()).map(({ id }) => id);
}

/** Notes the files of earlier releases. Any page that is open now may be of such a release, and need them. */
export async function retireEarlier(store: Store): Promise<void> {
  await store.writeNote("retired", { keys: await store.leftovers(), clientIds: await openClientIds() });
}

/** Removes the retired files once all of those pages have closed. */
export async function removeRetired(store: Store): Promise<void> {
  const retired = await store.readNote("retired");
  if (!retired?.keys.length) return;
  const [open, leftovers] = await Promise.all([openClientIds(), store.leftovers()]);
  // A release on its way in may be a rollback that counts on these files.
  const { installing, waiting } = scope.registration;
  if (installing || waiting || retired.clientIds.some((id) => open.includes(id))) return;
  await store.remove(retired.keys.filter((key) => leftovers.includes(key)));
  await store.writeNote("retired", { keys: [], clientIds: [] });
}
