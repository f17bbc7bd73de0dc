// Joins the parts: whenever the form changes, asks the module again and shows its answer.

import * as address from "./address.js";
import * as controls from "./controls.js";
import { count, find, notify } from "./dom.js";
import { Abandoned, Engine, load } from "./engine.js";
import { acceptFiles, copyOnClick, download } from "./exchange.js";
import { showExplanation } from "./explanation.js";
import { Files } from "./files.js";
import { SortedList } from "./list.js";
import { followEditors, showProblems } from "./problems.js";
import { showBuildScript, showSizes } from "./program.js";

/** @import {List, Order} from "./types.js" */

/** All the words are sorted, but only so many at a time enter the page, which keeps it quick. */
const WORDS_A_PAGE = 300;
/** In milliseconds. Safari fails a page that changes its address at every key. */
const ADDRESS_DELAY = 400;
/** In milliseconds. Saying that a shorter job is at work would only flicker. */
const BUSY_DELAY = 250;
const FIRST_PAIR = ["hrad", "chata"];

const status = find("#status", HTMLElement);
const more = find("#more", HTMLButtonElement);
const search = find("#find", HTMLInputElement);
const list = new SortedList(changed);
const module = load(find("#loading progress", HTMLProgressElement));
const files = new Files(withOwnEngine, changed);

/** @type {Engine | undefined} */
let engine;
let limit = WORDS_A_PAGE;
let isOutOfDate = false;
let addressTimer = 0;
/** The choice whose sizes are shown, as JSON. */
let measured = "";

function changed() {
  notify("");
  find("#export-problems", HTMLElement).replaceChildren();
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(saveAddress, ADDRESS_DELAY);
  refresh();
}

/** @returns {Promise<boolean>} Whether everything fitted. If not, a reload at least keeps the rules. */
async function saveAddress() {
  const state = controls.save();
  for (const word of list.pair) state.append("chosen", word);
  if (await address.write(state)) return true;
  state.delete("words");
  await address.write(state);
  return false;
}

async function restoreAddress() {
  try {
    const state = await address.read();
    controls.restore(state);
    list.pair = state.has("words") ? state.getAll("chosen").slice(0, 2) : FIRST_PAIR;
  } catch {
    notify("This link is damaged, perhaps cut short. What you see is not what it held.");
  }
  refresh();
}

/** Brings the results up to date. Changes that arrive meanwhile are taken together afterwards. */
async function refresh() {
  controls.showTab();
  isOutOfDate = true;
  if (!engine || controls.form.ariaBusy === "true") return engine?.abandon();
  controls.form.ariaBusy = "true";
  while (isOutOfDate) {
    isOutOfDate = false;
    try {
      await update(engine);
    } catch (error) {
      if (error instanceof Abandoned) continue;
      markStale(true);
      status.textContent = "stopped";
      notify(`The generator stopped, perhaps for want of memory. ${error}`);
    }
  }
  controls.form.ariaBusy = "false";
}

/** @param {Engine} engine */
async function update(engine) {
  const [choice, words] = [controls.choice(), controls.words()];
  list.pair = list.pair.filter((word) => words.includes(word));
  const busy = setTimeout(() => status.replaceChildren("working…"), BUSY_DELAY);
  const window = { find: search.value.trim(), limit };
  const asked = engine.ask("order", { choice, words, window, pair: list.pair });
  const { problems, types, own, order } = await asked.finally(() => clearTimeout(busy));
  if (order) showOrder(order, words);
  // The places of problems are those of a text that may have changed since.
  if (isOutOfDate) return;
  showProblems(problems);
  controls.offerTypes(types);
  controls.showSwitches(own);
  markStale(!order);
  if (!order) status.textContent = "waiting for a correction";
  if (order && measured !== JSON.stringify(choice)) {
    showSizes(await engine.ask("sizes", { choice }));
    measured = JSON.stringify(choice);
  }
}

/**
 * Shows whether the results are those of an earlier collation, since this one did not compile.
 *
 * @param {boolean} isStale
 */
function markStale(isStale) {
  controls.form.classList.toggle("stale", isStale);
  for (const button of controls.form.querySelectorAll("[data-needs-order]"))
    button.toggleAttribute("disabled", isStale);
}

/**
 * @param {Order} order
 * @param {string[]} words Those that were asked about.
 */
function showOrder(order, words) {
  const { entries, start, sorted } = order.list;
  list.show(order.list, words);
  more.hidden = start + entries.length === sorted.length;
  status.textContent = summary(order.list);
  showExplanation(order.explanation);
  showBuildScript(order);
}

/** @param {List} list */
function summary({ entries, start, found, sorted, unwritable }) {
  const [first, last] = [start + 1, start + entries.length].map((it) => it.toLocaleString("en"));
  const part = entries.length === sorted.length ? "" : `${start ? `${first} to ` : ""}${last} of `;
  const others = unwritable.length
    ? `, and ${unwritable.length} that the character set cannot hold`
    : "";
  const missing = search.value.trim() && found === null ? ", and none is found" : "";
  return `${part}${count(sorted.length, "word")}${others}${missing}`;
}

/**
 * @template T
 * @param {(engine: Engine) => Promise<T>} job
 */
async function withOwnEngine(job) {
  const own = new Engine(await module);
  return job(own).finally(() => own.close());
}

function listen() {
  controls.form.addEventListener("input", changed);
  // Leaving a field or a tab comes seldom, and is often the last thing before a reload.
  controls.form.addEventListener("change", saveAddress);
  search.addEventListener("input", () => {
    limit = WORDS_A_PAGE;
    list.scrollToTop();
  });
  controls.form.addEventListener("submit", (event) => event.preventDefault());
  addEventListener("hashchange", restoreAddress);
  more.addEventListener("click", () => {
    limit += WORDS_A_PAGE;
    refresh();
  });
  followEditors();
  acceptFiles((file, isForWords) => files.open(file, isForWords));
  find("#download-words", HTMLElement).addEventListener("click", () =>
    download("sorted.txt", list.text),
  );
  copyOnClick("#copy-words", async () => list.text);
  copyOnClick("#copy-script", async () => find("#source", HTMLElement).textContent);
  copyOnClick("#copy-link", async () => {
    if (await saveAddress()) return location.href;
    throw new Error("the rules and the words are too long for a link.");
  });
}

listen();
// On a phone the details would push the words out of sight.
for (const details of document.querySelectorAll("details")) {
  details.open = matchMedia("(width >= 52rem)").matches;
}
await restoreAddress();
try {
  const started = new Engine(await module);
  controls.offerCollations(await started.ask("catalog", {}));
  engine = started;
  refresh();
} catch (error) {
  const message = `The generator could not be loaded. Try reloading the page. ${error}`;
  notify(message, { isLasting: true });
}
find("#loading", HTMLElement).hidden = true;
