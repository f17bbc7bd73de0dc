// The sorted words, of which two can be chosen by pointer or by keyboard.

import { count, find, make } from "./dom.js";
import { level } from "./levels.js";
import { listProblems } from "./problems.js";

/** @import {Entry, List} from "./types.js" */

const PAGE_STEP = 10;
/** Of the words that a character set cannot hold, this many are named. */
const MAX_NAMED = 10;

export class SortedList {
  /**
   * The chosen words, the older choice first.
   *
   * @type {string[]}
   */
  pair = [];
  /** All the words in order, one a line. */
  text = "";
  #box = find("#list", HTMLElement);
  /** @type {string[]} */
  #words = [];
  /** The place that the arrow keys move. */
  #active = 0;
  #onChoice;

  /** @param {() => void} onChoice */
  constructor(onChoice) {
    this.#onChoice = onChoice;
    this.#box.addEventListener("keydown", (event) => this.#press(event));
    this.#box.addEventListener("click", ({ target }) => {
      const index = [...this.#box.children].findIndex((it) =>
        it.contains(/** @type {Node} */ (target)),
      );
      if (index >= 0) this.#toggle(index);
    });
  }

  /**
   * @param {List} list
   * @param {string[]} words Those that it was made from.
   */
  show({ entries, found, sorted, unwritable }, words) {
    this.text = sorted.map((place) => `${words[place]}\n`).join("");
    this.#words = entries.map(({ pieces }) => pieces.join(""));
    this.#box.replaceChildren(...entries.map(option));
    this.#showPair();
    const active = this.#activate(found ?? this.#active);
    if (found !== null) active?.classList.add("found");
    showUnwritable(unwritable.map((place) => words[place] ?? ""));
  }

  scrollToTop() {
    this.#box.scrollTo(0, 0);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    /** @type {Record<string, number>} */
    const steps = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -PAGE_STEP,
      PageDown: PAGE_STEP,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key];
    if (step) this.#activate(this.#active + step)?.scrollIntoView({ block: "nearest" });
    else if (event.key === " " || event.key === "Enter") this.#toggle(this.#active);
    else return;
    event.preventDefault();
  }

  /** @param {number} index */
  #activate(index) {
    this.#box.querySelector(".active")?.classList.remove("active");
    this.#active = Math.max(0, Math.min(index, this.#words.length - 1));
    const active = this.#box.children[this.#active];
    active?.classList.add("active");
    this.#box.setAttribute("aria-activedescendant", active?.id ?? "");
    return active;
  }

  /** @param {number} index */
  #toggle(index) {
    const word = this.#words[index];
    if (word === undefined) return;
    const others = this.pair.filter((chosen) => chosen !== word);
    this.pair = others.length < this.pair.length ? others : [...others.slice(-1), word];
    this.#activate(index);
    this.#showPair();
    this.#onChoice();
  }

  #showPair() {
    this.#words.forEach((word, index) => {
      this.#box.children[index]?.setAttribute("aria-selected", String(this.pair.includes(word)));
    });
  }
}

/** @param {string[]} words */
function showUnwritable(words) {
  const named = words.slice(0, MAX_NAMED).map((word) => `\`${word}\``);
  const rest = words.length > MAX_NAMED ? ` and ${count(words.length - MAX_NAMED, "other")}` : "";
  const message = `the character set cannot hold ${named.join(", ")}${rest}`;
  const problems = words.length ? [{ isError: false, message, remedy: null, place: null }] : [];
  listProblems(find("#unwritable", HTMLElement), problems);
}

/**
 * @param {Entry} entry
 * @param {number} index
 */
function option({ pieces: [before, deciding, after], level: name }, index) {
  const word = make("bdi", {}, before, deciding && make("mark", {}, deciding), after);
  const made = make("div", { role: "option", id: `word-${index}` }, word);
  if (name) {
    const { depth, sign, label } = level(name);
    made.dataset.depth = String(depth);
    const rule = make("code", { "aria-hidden": "true" }, sign);
    made.append(make("span", { class: "level", title: name }, rule, ` ${label}`));
  }
  return made;
}
