import { type Launch, windowSize } from "./browser";
import { pathOf } from "./system";

export const launchFirefox: Launch = async (proxyPort) => {
  // Imported late, since the command installs it.
  const { launch } = await import("puppeteer-core");
  const browser = await launch({
    browser: "firefox",
    executablePath: pathOf("firefox-esr"),
    defaultViewport: windowSize,
    timeout: 120_000,
    extraPrefsFirefox: {
      "network.proxy.type": 1,
      "network.proxy.http": "127.0.0.1",
      "network.proxy.http_port": proxyPort,
      "network.proxy.ssl": "127.0.0.1",
      "network.proxy.ssl_port": proxyPort,
      "network.proxy.failover_direct": false,
      "network.proxy.allow_bypass": false,
      "network.dns.disabled": true,
      "network.trr.mode": 5,
      "network.connectivity-service.enabled": false,
      // Without a display Firefox reports no mouse. These flags mean a fine pointer that can hover.
      "ui.primaryPointerCapabilities": 6,
      "ui.allPointerCapabilities": 6,
    },
  });
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    open: async (url) => void (await page.goto(url, { timeout: 120_000 })),
    evaluate: (expression) => page.evaluate(expression),
    click: (xpath) => page.click(`xpath/${xpath}`),
    type: (text) => page.keyboard.type(text),
    async pressWithControl(letter) {
      await page.keyboard.down("Control");
      await page.keyboard.type(letter);
      await page.keyboard.up("Control");
    },
    close: () => browser.close(),
  };
};
