import { Proxy as InspectableProxy } from "node-inspect-extracted";

const Tracked = InspectableProxy as unknown as ProxyConstructor & { getProxyDetails(value: object): unknown };
const { getProxyDetails } = Tracked;

/** JavaScript cannot tell a Proxy from its target, so each is noted as it is made. Then no trap fires by accident. */
export function trackProxies(): void {
  const replacement = new Proxy(Proxy, { construct: (_, args: [object, object]) => new Tracked(args[0], args[1]) });
  Proxy.revocable = (target, handler) => Tracked.revocable(target, handler);
  globalThis.Proxy = replacement;
}

export function isProxy(value: object): boolean {
  return getProxyDetails(value) !== undefined;
}
