// Uses the page as a visitor does. The orders expected are those of CLDR and of MySQL's manual.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { PHONE, settled } from "./browser.js";
import { download, order, paste, site, text, texts, visit } from "./visit.js";

visit(
  "words sort as they are typed, with their levels",
  { origin: "locale", words: "" },
  async (page) => {
    await page.locator("[name=words]").pressSequentially("öl\nCafe\ncafé\ncafe\nzon\ncafe\u0301");
    assert.equal(await order(page), "cafe Cafe café cafe\u0301 zon öl");
    assert.deepEqual(await texts(page, ".level"), [
      "<<< case",
      "<< accent",
      "= equal",
      "< letter",
      "< letter",
    ]);
    assert.deepEqual(await texts(page, "#list mark"), ["C", "é", "z", "ö"]);
    await page.selectOption("#locale-menu", { label: "German, phonebook" });
    assert.equal(await order(page), "cafe Cafe café cafe\u0301 öl zon");
  },
);

visit(
  "settings reach the order and the build script",
  { words: "b10\nb9\na\nA\na-c\nab" },
  async (page) => {
    assert.equal(await order(page), "a A a-c ab b10 b9");
    for (const name of ["numeric", "ignorePunctuation", "upperFirst"])
      await page.check(`[name=${name}]`);
    await page.selectOption("[name=strength]", "3");
    await page.fill("[name=rules]", "&z < \\u00E5\n&y << ü");
    assert.equal(await order(page), "A a ab a-c b9 b10");
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.click("#copy-script");
    await page.getByText("Copied").waitFor();
    assert.equal(
      await page.evaluate(() => navigator.clipboard.readText()),
      await readFile(new URL("expected/build.rs", import.meta.url), "utf8"),
    );
  },
);

visit(
  "an alphabet is an order",
  { origin: "alphabet", words: "ala\nhale\nua\neha" },
  async (page) => {
    await page.fill("[name=alphabet]", "a/A\ne/E\ni/I\no/O\nu/U\nh/H\nk/K\nl/L");
    assert.equal(await order(page), "ala eha ua hale");
    assert.match(await text(page, "#source"), /Spec::alphabet\(/);
  },
);

visit(
  "a server's collation takes its own character set",
  { origin: "sql", words: "ss\nß\nΩ\nst" },
  async (page) => {
    await page.fill("[name=sql]", "latin1_german2_ci");
    assert.equal(await order(page), "ss ß st");
    assert.deepEqual(await texts(page, ".level"), ["= equal", "< weight"]);
    assert.match(await text(page, "#status"), /1 that the character set cannot hold/);
    assert.match(await text(page, "#unwritable"), /cannot hold Ω/);
    await page.fill("[name=sql]", "utf8mb4_unicod_ci");
    assert.match(await text(page, "#problems"), /did you mean utf8mb4_unicode_ci/);
  },
);

visit("a mistake is shown at its place", { words: "b\na" }, async (page) => {
  await page.fill("[name=rules]", "&a < 😀\n&😀 < [nonsense]");
  assert.match(await text(page, "#problems"), /^Error at line 2, column 6/);
  const [marked] = await texts(page, ".editor mark");
  assert(marked?.startsWith("["), marked);
  await page.click("#problems button");
  await page.keyboard.insertText("!");
  assert.match(await page.inputValue("[name=rules]"), /😀 < !/);
  await page.fill("[name=rules]", "&b < a");
  assert.deepEqual(
    [await order(page), await texts(page, ".editor mark, #problems li")],
    ["b a", []],
  );
  await page.fill("[name=keep]", "[:Latine:]");
  assert.match(await text(page, "#keep-problems"), /Latine/);
});

visit(
  "the keyboard chooses two words, and their rule",
  { words: "chata\nhrad\nhrad" },
  async (page) => {
    await page.focus("[name=words]");
    for (const key of ["Tab", "End", "Space", "ArrowUp", "Enter"]) await page.keyboard.press(key);
    assert.equal(
      await text(page, "#verdict"),
      "hrad comes before chata. They differ in a letter: h against ch.",
    );
    assert.equal((await texts(page, ".deciding")).length, 2);
    await page.locator("#weights button").press("Enter");
    const selected = await page
      .locator("[name=rules]")
      .evaluate((/** @type {HTMLTextAreaElement} */ it) => {
        return it === document.activeElement && it.value.slice(it.selectionStart, it.selectionEnd);
      });
    assert.match(String(selected), /ch$/);
  },
);

visit("the build script quotes any rules", {}, async (page) => {
  for (const [rules, literal] of Object.entries({
    "&z < å": '"&z < å"',
    "&'\"#' < a": `r##"&'"#' < a"##`,
    "&a\n< '\u202E'": String.raw`"&a\n< '\u{202e}'"`,
  })) {
    await page.fill("[name=rules]", rules);
    const source = await text(page, "#source");
    assert(source.includes(literal), source);
  }
});

visit("keeping fewer characters makes smaller tables", { origin: "locale" }, async (page) => {
  const size = async () => Number.parseFloat(await text(page, "#total"));
  const whole = await size();
  await page.fill("[name=keep]", "[\\u0000-\\u017F]");
  await page.check("[name=small]");
  assert(whole > 100 && (await size()) < 10, `${whole} and ${await size()} KiB`);
  assert.match(
    await text(page, "#source"),
    /\.keep\(r"\[\\u0000-\\u017F\]"\)\s+\.optimize_for_size\(\);/,
  );
});

visit("the address holds the state, short or long", {}, async (page) => {
  for (const padding of ["", "# a comment\n".repeat(5000)]) {
    const before = page.url();
    await paste(page, "[name=rules]", `${padding}&b < a &z < '#' < '%' < '+'`);
    await page.fill("[name=words]", "a\nb\n%\n+");
    await page.check("[name=numeric]");
    await settled(page);
    if (!padding)
      for (const word of ["%", "+"]) await page.locator("#list bdi").getByText(word).click();
    const shown = await texts(page, "#list, #verdict, #source");
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.click("#copy-link");
    await page.waitForURL(
      (url) => url.href !== before && url.hash.includes(padding ? "deflate" : "chosen=%2B"),
    );
    assert(page.url().length < 2000);
    await page.reload();
    assert.deepEqual(await texts(page, "#list, #verdict, #source"), shown);
    assert.equal(await order(page), "b a % +");
  }
});

visit("a damaged link is reported", { deflate: "cut-sho" }, async (page) => {
  assert.match(await text(page, "#notice"), /damaged/);
  assert.match(await order(page), /hrad chata/);
});

const MARKUP = "<img src=x onerror=alert(1)>";
const hostile = {
  words: `${MARKUP}\n<b>`,
  chosen: MARKUP,
  rules: `&a < '${MARKUP}'`,
  origin: "rules",
};
visit("text stays text", hostile, async (page) => {
  const injected = page.locator("main :is(img, b)");
  await page.locator("#list bdi").getByText("<b>").click();
  assert.match(await text(page, "#verdict"), /^<b> comes before <img src/);
  assert.equal(await injected.count(), 0);
  await page.fill("[name=rules]", `&a < b\n${MARKUP}[`);
  assert.match(await text(page, ".editor pre"), /<img/);
  assert.equal(await injected.count(), 0);
  await page.check("[value=sql]");
  await page.fill("[name=sql]", MARKUP);
  assert.match(await text(page, "#problems"), /<img/);
  assert.equal(await injected.count(), 0);
});

visit(
  "a long list is sorted whole, and shown in parts",
  { origin: "locale", numeric: "on" },
  async (page) => {
    const words = Array.from({ length: 20_000 }, (_, index) => `w${(index * 7919) % 20_000}`);
    await paste(page, "[name=words]", words.join("\n"));
    await page.click("#more");
    assert.equal(
      await order(page),
      Array.from({ length: 600 }, (_, index) => `w${index}`).join(" "),
    );
    assert.equal(await text(page, "#status"), "600 of 20,000 words");
    assert(
      (await page.evaluate(() => document.body.scrollHeight)) < 1500,
      "the list scrolls by itself",
    );
  },
);

test("a job that never ends gives way to the next", () =>
  site.withTab(async (page) => {
    // No rules take for ever, so this worker stands in for a slow machine.
    const worker = await readFile(new URL("../page/worker.js", import.meta.url), "utf8");
    const stall = `addEventListener("message", ({ data }) => {
      while (new TextDecoder().decode(data.bytes).includes("stall"));
    });`;
    await page.context().route("**/worker.js", (route) => {
      return route.fulfill({ contentType: "text/javascript", body: stall + worker });
    });
    await page.goto(`${site.address}#words=a%0Ab`);
    await settled(page);
    await page.fill("[name=rules]", "# stall");
    await page.getByText("working…").waitFor();
    await page.fill("[name=rules]", "&b < a");
    assert.equal(await order(page), "b a");
  }));

test("loading shows progress, and says if it fails", () =>
  site.withTab(async (page) => {
    await page.route("**/*.wasm", async (route) => {
      await page.locator("#loading progress").waitFor();
      await page.fill("[name=words]", "b\na");
      await route.continue();
    });
    await page.goto(site.address);
    assert.equal(await order(page), "a b");
    assert.equal(await page.getAttribute("progress", "value"), "1");
    assert(await page.isHidden("#loading"));
    await page.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
    await page.reload();
    await page.getByText("could not be loaded").waitFor();
    await page.fill("[name=rules]", "&b < a");
    assert.match(await page.innerText("#notice"), /could not be loaded/);
    assert(await page.isDisabled("#copy-script"));
    assert.equal((await download(page, "#save")).text, "&b < a");
  }));

const long = { words: `hrad\nchata\n${"x".repeat(300)}` };
visit(
  "a phone needs no scrolling sideways",
  long,
  async (page) => {
    for (const word of ["hrad", "xxx"]) await page.locator("#list bdi").getByText(word).tap();
    assert.match(await text(page, "#verdict"), /^hrad comes before x/);
    assert.equal(
      await page.evaluate(() => document.documentElement.scrollWidth),
      PHONE.viewport?.width,
    );
  },
  PHONE,
);

visit("a language in the menu gives its own order", { origin: "locale" }, async (page) => {
  await page.fill("[name=words]", "Zebra\ncôte\napple\ncoté");
  for (const label of ["English", "French", "German", "Italian", "Dutch", "Portuguese"]) {
    await page.selectOption("#locale-menu", { label });
    assert.equal(await order(page), "apple coté côte Zebra", label);
  }
  await page.selectOption("#locale-menu", { label: "French (Canada)" });
  assert.equal(await order(page), "apple côte coté Zebra");
  const labels = await texts(page, "#locale-menu option");
  assert.equal(new Set(labels).size, labels.length);
});

visit(
  "a locale's own setting is ticked, and can be turned off",
  { origin: "locale", words: "a\nA" },
  async (page) => {
    await page.fill("[name=locale]", "da");
    assert.deepEqual([await order(page), await page.isChecked("[name=upperFirst]")], ["A a", true]);
    await page.uncheck("[name=upperFirst]");
    assert.equal(await order(page), "a A");
    assert.match(await text(page, "#source"), /case_first\(CaseFirst::Off\)/);
    await page.reload();
    assert.deepEqual(
      [await order(page), await page.isChecked("[name=upperFirst]")],
      ["a A", false],
    );
    await page.check("[name=upperFirst]");
    await page.fill("[name=locale]", "sv");
    assert.deepEqual(
      [await order(page), await page.isChecked("[name=upperFirst]")],
      ["a A", false],
    );
  },
);

visit("what is typed in one tab outlasts another and a reload", {}, async (page) => {
  await page.fill("[name=rules]", "&b < a");
  await page.check("[value=locale]");
  await page.reload();
  await settled(page);
  assert(await page.isChecked("[value=locale]"));
  assert.equal(await page.inputValue("[name=rules]"), "&b < a");
});

visit("a short link that is cut anywhere is reported", { words: "å\nb" }, async (page) => {
  await page.fill("[name=rules]", "&b < å < a");
  await page.check("[name=numeric]");
  const link = page.url();
  const start = link.indexOf("#") + 2;
  for (const end of [start, start + 3, link.indexOf("&"), link.indexOf("%A5"), link.length - 1]) {
    await page.goto(link.slice(0, end));
    await page.reload();
    assert.match(await text(page, "#notice"), /cut short/, link.slice(0, end));
  }
  await page.goto(link);
  await page.reload();
  assert.deepEqual([await order(page), await text(page, "#notice")], ["b å", ""]);
});

visit(
  "a word is found in a long list, which can be taken whole",
  { numeric: "on" },
  async (page) => {
    const sorted = Array.from({ length: 14_000 }, (_, index) => `w${index}`);
    await paste(page, "[name=words]", sorted.toReversed().join("\n"));
    await page.fill("#find", "W1350");
    assert.match(await order(page), /^w1347 w1348 w1349 w1350 w1351 /);
    assert.equal(await text(page, ".found bdi"), "w1350");
    assert.equal(await text(page, "#status"), "1,348 to 1,647 of 14,000 words");
    await page.fill("#find", "x");
    assert.match(await text(page, "#status"), /none is found/);
    const whole = `${sorted.join("\n")}\n`;
    assert.equal((await download(page, "#download-words")).text, whole);
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.click("#copy-words");
    await page.getByText("Copied").waitFor();
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), whole);
  },
);

visit("a rule without its & is told so", { rules: "&a < b\nn < ng" }, async (page) => {
  assert.match(await text(page, "#problems"), /line 2, column 1.*put & before n/);
});

visit("a character that counts as others is named", { words: "Straße\nStrasse" }, async (page) => {
  for (const word of ["Straße", "Strasse"]) await page.locator("#list bdi").getByText(word).click();
  assert.match(await text(page, "#verdict"), /ß counts as ss here/);
  await page.check("[value=sql]");
  await page.fill("[name=sql]", "utf8mb4_general_ci");
  assert.match(await text(page, "#verdict"), /e against s.*ß counts as s here/);
});

test("Copy works where the page comes by plain http", () =>
  site.withTab(async (page) => {
    await page.goto(site.insecureAddress);
    assert.equal(await page.evaluate(() => isSecureContext), false);
    const source = await text(page, "#source");
    await page.click("#copy-script");
    await page.getByText("Copied").waitFor();
    await page.fill("[name=words]", "");
    await page.keyboard.press("ControlOrMeta+V");
    assert.equal(await page.inputValue("[name=words]"), source);
  }));
