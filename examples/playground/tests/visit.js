// What the tests share: one server, one browser, and ways to use the page.

import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import { settled, start } from "./browser.js";

/** @import {BrowserContextOptions, Page} from "playwright-core" */

export const site = await start();
after(site.stop);

/**
 * A test that starts on the page with some state in its address.
 *
 * @param {string} name
 * @param {Record<string, string>} state
 * @param {(page: Page) => Promise<void>} body
 * @param {BrowserContextOptions} [options]
 */
export function visit(name, state, body, options) {
  const open = async (/** @type {Page} */ page) => {
    await page.goto(`${site.address}#${new URLSearchParams(state)}`);
    await settled(page);
    await body(page);
  };
  test(name, () => site.withTab(open, options));
}

/**
 * @param {Page} page
 * @param {string} selector
 */
export async function texts(page, selector) {
  await settled(page);
  return page.locator(selector).allTextContents();
}

/**
 * Enters a long text at once. `fill` would type it line by line.
 *
 * @param {Page} page
 * @param {string} selector
 * @param {string} pasted
 */
export function paste(page, selector, pasted) {
  return page.locator(selector).evaluate((/** @type {HTMLTextAreaElement} */ field, value) => {
    field.value = value;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }, pasted);
}

/** @param {Page} page */
export async function order(page) {
  return (await texts(page, "#list bdi")).join(" ");
}

/**
 * @param {Page} page
 * @param {string} selector
 */
export async function text(page, selector) {
  return (await texts(page, selector)).join("");
}

/**
 * Drops a file on a part of the page, and waits for the page to say what became of it.
 *
 * @param {Page} page
 * @param {string} selector
 * @param {string} name
 * @param {string | Buffer} contents
 */
export async function drop(page, selector, name, contents) {
  const dataTransfer = await page.evaluateHandle(
    ({ name, bytes }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    { name, bytes: [...Buffer.from(contents)] },
  );
  await page.dispatchEvent(selector, "drop", { dataTransfer });
  await page.locator("#notice").getByText(name).waitFor();
}

/**
 * Presses a button, and gives the file that it downloads.
 *
 * @param {Page} page
 * @param {string} selector
 * @param {BufferEncoding} [encoding]
 */
export async function download(page, selector, encoding = "utf8") {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), encoding) };
}
