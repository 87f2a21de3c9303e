import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { type Launch, windowSize } from "./browser";
import { eventually } from "./wait";

// The names that the WebDriver standard gives to an element's id and to two keys.
const elementKey = "element-6066-11e4-a52e-4f735466cecf";
const [control, enter] = ["\uE009", "\uE006"];

export const launchWebKit: Launch = async (proxyPort) => {
  const port = await freePort();
  const home = mkdtempSync(path.join(tmpdir(), "webkit-"));
  const children: ChildProcess[] = [];
  async function stop(): Promise<void> {
    for (const child of children.reverse()) if (child.kill()) await once(child, "exit");
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  async function send<T>(method: string, route: string, body?: object): Promise<T> {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  try {
    // WebKitGTK has no headless mode. With -displayfd, Xvfb finds a free display and prints its number.
    const screen = `${windowSize.width}x${windowSize.height}x24`;
    const xvfb = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", screen], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    children.push(xvfb);
    const [display] = await once(xvfb.stdout, "data", { signal: AbortSignal.timeout(60_000) });
    const env = {
      ...process.env,
      DISPLAY: `:${String(display).trim()}`,
      GDK_BACKEND: "x11",
      XDG_CACHE_HOME: home,
      XDG_DATA_HOME: home,
    };
    children.push(spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], { env, stdio: "ignore" }));
    await eventually(() => send("GET", "/status"));

    const address = `127.0.0.1:${proxyPort}`;
    const proxy = { proxyType: "manual", httpProxy: address, sslProxy: address, noProxy: ["127.0.0.1"] };
    const { sessionId, capabilities } = await send<{ sessionId: string; capabilities: { browserVersion: string } }>(
      "POST",
      "/session",
      { capabilities: { alwaysMatch: { proxy } } },
    );
    const command = <T = void>(name: string, body: object): Promise<T> =>
      send("POST", `/session/${sessionId}/${name}`, body);
    const keys = (actions: object[]): Promise<void> =>
      command("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
    await command("window/rect", windowSize);

    return {
      version: `WebKitGTK ${capabilities.browserVersion}`,
      open: (url) => command("url", { url }),
      evaluate: (expression) => command("execute/sync", { script: `return ${expression}`, args: [] }),
      async click(xpath) {
        const element = await command<Record<string, string>>("element", { using: "xpath", value: xpath });
        await command(`element/${element[elementKey]}/click`, {});
      },
      type: (text) => keys([...text.replaceAll("\n", enter)].flatMap((key) => press(key))),
      pressWithControl: (letter) => keys(press(control, press(letter))),
      close: () => send<void>("DELETE", `/session/${sessionId}`).finally(stop),
    };
  } catch (error) {
    await stop();
    throw error;
  }
};

function press(value: string, whileHeld: object[] = []): object[] {
  return [{ type: "keyDown", value }, ...whileHeld, { type: "keyUp", value }];
}

/** The driver cannot choose its own. */
async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
