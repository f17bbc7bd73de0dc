// Serves the built page with the documented command, and opens it in Chromium.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** @import {BrowserContextOptions, Page} from "playwright-core" */

/** @type {BrowserContextOptions} */
export const PHONE = {
  viewport: { width: 360, height: 740 },
  deviceScaleFactor: 2,
  isMobile: true,
  hasTouch: true,
};

/** A name for the test's own server. Browsers trust 127.0.0.1 as they do `https`, but not this. */
const INSECURE_HOST = "playground.test";

export async function start() {
  const run = fileURLToPath(new URL("../run", import.meta.url));
  execFileSync(run, ["build"], { stdio: "inherit" });
  const server = spawn(run, ["0"], { stdio: ["ignore", "pipe", "ignore"] });
  process.on("exit", () => server.kill());
  const greeting = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
  const address = String(greeting.value).match(/http:[^)]+/)?.[0];
  assert(address, `the server did not start: ${greeting.value}`);
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"]).toString().trim(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--no-proxy-server",
      `--host-resolver-rules=MAP ${INSECURE_HOST} 127.0.0.1`,
    ],
  });
  const insecureAddress = address.replace("127.0.0.1", INSECURE_HOST);
  const isOwn = (/** @type {string} */ url) =>
    url.includes(address) || url.includes(insecureAddress);

  return {
    address,
    insecureAddress,

    /**
     * Hands a new tab to `use`, and fails if it met an error or reached for another site.
     *
     * @param {(page: Page) => Promise<void>} use
     * @param {BrowserContextOptions} [options]
     */
    async withTab(use, options = {}) {
      const context = await browser.newContext({
        viewport: { width: 1360, height: 900 },
        ...options,
      });
      const page = await context.newPage();
      /** @type {string[]} */
      const faults = [];
      page.on("pageerror", (error) => faults.push(String(error)));
      page.on("console", (it) => it.text().includes("Security Policy") && faults.push(it.text()));
      context.on("request", (it) => isOwn(it.url()) || faults.push(it.url()));
      try {
        await use(page);
        assert.deepEqual(faults, []);
      } finally {
        await context.close();
      }
    },

    async stop() {
      await browser.close();
      server.kill();
    },
  };
}

/**
 * Waits until the page shows the results of all that has been typed.
 *
 * @param {Page} page
 */
export async function settled(page) {
  await page.locator("form[aria-busy=false]").waitFor({ timeout: 120_000 });
}
