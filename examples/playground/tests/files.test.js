// Files that go into the page, and files that come out of it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { download, drop, order, paste, text, visit } from "./visit.js";

const LDML = `<?xml version="1.0" encoding="UTF-16"?>\r
<ldml><identity><language type="qaa"/></identity><collations>\r
<collation type="standard"><cr>&amp;z &lt; å</cr></collation>\r
<collation type="traditional"><cr>&amp;[before 1]a &lt; å</cr></collation>\r
</collations></ldml>`;

/** @param {string} collations */
const published = (collations) =>
  `<ldml xmlns:sil="urn://www.sil.org/ldml/0.1"><identity><language type="qaa"/></identity>${collations}</ldml>`;

visit(
  "an LDML file gives its rules, type by type",
  { origin: "locale", words: "z\nå\na" },
  async (page) => {
    await drop(page, "#collation", "qaa.xml", Buffer.from(`\uFEFF${LDML}`, "utf16le"));
    assert.deepEqual(
      [await order(page), await page.inputValue("[name=rules]")],
      ["a z å", "&z < å\n"],
    );
    await page.selectOption("[name=type]", "traditional");
    await page.locator("#list bdi").first().getByText("å").waitFor();
    assert.deepEqual(await download(page, "#save"), {
      name: "rules.txt",
      text: "&[before 1]a < å\n",
    });
    await drop(page, "#collation", "latin1.txt", Buffer.from("&z < \xE5", "latin1"));
    assert.match(await text(page, "#notice"), /latin1.txt cannot be read/);
  },
);

visit(
  "an LDML file gives its alphabet, which can be edited",
  { words: "a\nb\nc" },
  async (page) => {
    const simple =
      "<special><sil:simple><![CDATA[\n  c/C\n  b/B\n  a/A\n]]></sil:simple></special>";
    await drop(
      page,
      "#words",
      "qaa.xml",
      published(`<collations><collation>${simple}</collation></collations>`),
    );
    assert.deepEqual(
      [await order(page), await page.inputValue("[name=alphabet]")],
      ["c b a", "c/C\nb/B\na/A\n"],
    );
    await page.fill("[name=alphabet]", "b\nc\na");
    assert.equal(await order(page), "b c a");
  },
);

visit(
  "an LDML file without rule text is converted, or said to be empty",
  { words: "a\nb" },
  async (page) => {
    await drop(page, "#collation", "none.xml", published("<characters/>"));
    assert.match(await text(page, "#notice"), /no rules and no alphabet/);
    assert.match(await page.inputValue("[name=rules]"), /ch is one letter/);
    const older = "<collation><rules><reset>b</reset><p>a</p></rules></collation>";
    await drop(page, "#collation", "older.xml", published(`<collations>${older}</collations>`));
    assert.equal(await order(page), "b a");
    assert.match(await page.inputValue("[name=rules]"), /&b < a/);
  },
);

visit(
  "a word list becomes the words, and a drop can be undone",
  { rules: "&b < a" },
  async (page) => {
    await drop(page, "#words", "short.txt", "a\r\nb\r\n");
    assert.equal(await order(page), "b a");
    await drop(page, "#collation", "long.txt", "apple\nbanana\nAT&T\n");
    assert.equal(await order(page), "AT&T banana apple");
    assert.equal(await page.inputValue("[name=rules]"), "&b < a");
    await drop(page, "#collation", "other.txt", "&z < b");
    assert.equal(await order(page), "apple AT&T banana");
    await page.getByRole("button", { name: "Undo" }).click();
    assert.equal(await page.inputValue("[name=rules]"), "&b < a");
  },
);

/** @type {Record<string, Record<string, string>>} */
const TO_SAVE = {
  rules: { origin: "rules", rules: "# mine\n&[before 1]a < å" },
  "an alphabet": { origin: "alphabet", alphabet: "å a z" },
  "one type of pasted LDML": { origin: "rules", rules: LDML, type: "traditional" },
};
for (const [what, state] of Object.entries(TO_SAVE)) {
  visit(
    `a saved file has the order shown: ${what}`,
    { ...state, words: "z\na10\nå\na9" },
    async (page) => {
      await page.check("[name=numeric]");
      assert.equal(await order(page), "å a9 a10 z");
      const saved = await download(page, "#save");
      await page.uncheck("[name=numeric]");
      await page.check("[value=rules]");
      await paste(page, "[name=rules]", "");
      await drop(page, "#collation", saved.name, saved.text);
      assert.equal(await order(page), "å a9 a10 z");
      assert.equal(saved.text.includes("# mine"), what === "rules");
    },
  );
}

visit(
  "without settings, Save gives what was typed",
  { origin: "alphabet", alphabet: "b a" },
  async (page) => {
    assert.deepEqual(await download(page, "#save"), { name: "alphabet.txt", text: "b a" });
    await page.check("[value=rules]");
    await paste(page, "[name=rules]", LDML);
    const text = LDML.replace("-16", "-8").replaceAll("\r", "");
    assert.deepEqual(await download(page, "#save"), { name: "rules.xml", text });
  },
);

visit("the exports are downloaded, with what they lack", { origin: "locale" }, async (page) => {
  assert.match((await download(page, "[data-download=rules]")).text, /< å <<< Å < ä/);
  assert.match((await download(page, "[data-download=ldml]")).text, /<language type="sv"\/>/);
  await page.fill("[name=exportName]", "utf8mb4_sv_ci");
  for (const [server, version] of Object.entries({ mysql: "5.2.0", mariadb: "14.0.0" })) {
    const { text: xml } = await download(page, `[data-download=${server}]`);
    assert(xml.includes(`name="utf8mb4_sv_ci" id="1029" version="${version}"`), xml);
    assert.match(await text(page, "#export-problems"), /letters only/);
  }
  await page.fill("[name=exportId]", "45");
  await page.click("[data-download=mysql]");
  await page.getByText("45 is the id of").waitFor();
});

const SMALL = { origin: "locale", keep: "[\\u0000-\\u017F]", small: "on" };

visit("a pack is downloaded whole", SMALL, async (page) => {
  const pack = Buffer.from((await download(page, "[data-download=pack]", "hex")).text, "hex");
  // As docs/pack-format.md lays it out.
  assert.equal(pack.toString("latin1", 1, 5), "PCLT");
  assert.deepEqual(
    [12, 16].map((at) => pack.readUInt32LE(at)),
    [crc32(pack.subarray(16)), pack.length],
  );
  assert(pack.length < 20_000, `${pack.length} bytes`);
});

const MAIN_C = `#include "collation.h"
int main(void) { return collation_compare("zebra", 5, "äpple", 6) < 0 ? 0 : 1; }
`;

visit("the C source compiles, and has the order", SMALL, async (page) => {
  const cwd = await mkdtemp(join(tmpdir(), "precollate-playground-"));
  try {
    await writeFile(join(cwd, "main.c"), MAIN_C);
    for (const kind of ["cHeader", "cSource"]) {
      const { name, text } = await download(page, `[data-download=${kind}]`);
      await writeFile(join(cwd, name), text);
    }
    execFileSync("cc", ["main.c", "collation.c", "-o", "main"], { cwd });
    assert.doesNotThrow(() => execFileSync("./main", { cwd }));
  } finally {
    await rm(cwd, { recursive: true });
  }
});
