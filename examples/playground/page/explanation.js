// Says why two words sort as they do, and lays out their weights.

import { count, find, link, make } from "./dom.js";
import { level } from "./levels.js";
import { goTo } from "./problems.js";

/** @import {Explanation, Rule, Weighed, Word} from "./types.js" */

/** Of a longer word, only this many elements around the deciding one are shown. */
const MAX_ELEMENTS = 100;

/** @param {Explanation | null} explanation */
export function showExplanation(explanation) {
  const prompt = make("span", { class: "hint" }, "Choose two of the sorted words.");
  find("#verdict", HTMLElement).replaceChildren(...(explanation ? verdict(explanation) : [prompt]));
  find("#weights", HTMLElement).replaceChildren(explanation ? table(explanation) : "");
}

/** @param {Explanation} explanation */
function verdict({ words: [a, b], level: name, isBackwards }) {
  const [first, second] = [make("bdi", {}, a.text), make("bdi", {}, b.text)];
  const { reason, depth } = level(name);
  const opening = [
    first,
    name === "equal" ? " equals " : " comes before ",
    second,
    `. They ${reason}`,
  ];
  if (depth === 0) return [...opening, "."];
  const direction = isBackwards ? ", read from the end" : "";
  const sides = [deciding(a), " against ", deciding(b)];
  return [...opening, `${direction}: `, ...sides, ".", ...surprise(a, b, depth === 1)];
}

/**
 * Names the characters that count as others, where that is what makes the verdict hard to follow:
 * `Straße` can have `e` against the `s` of `Strasse`.
 *
 * @param {Word} a
 * @param {Word} b
 * @param {boolean} isByLetter If not, all the letters of the two words tie.
 */
function surprise(a, b, isByLetter) {
  const shown = (/** @type {string} */ text) => make("bdi", {}, visible(text));
  const atDecision = [a, b].map(({ elements, deciding }) => elements[deciding ?? -1]);
  const expanded = atDecision.find((element) => element?.isContinuation);
  if (isByLetter && expanded)
    return [" Here ", shown(expanded.text), " counts as several letters."];
  const tied = (/** @type {Word} */ { elements, deciding }) =>
    elements
      .slice(0, isByLetter ? (deciding ?? undefined) : undefined)
      .flatMap(({ text, isContinuation }) => (isContinuation ? [] : [text]));
  const [first, second] = withoutCommonEnds(tied(a), tied(b));
  if (!isByLetter && first.length === second.length) return [];
  const isPlain = (/** @type {string} */ text) => /^[a-z]*$/i.test(text);
  const [x, y] = [first.join(""), second.join("")];
  if (x.toLowerCase() === y.toLowerCase()) return [];
  if (!x || !y) return [" Here ", shown(x || y), " counts as no letter."];
  const [odd, plain] = isPlain(x) ? [y, x] : [x, y];
  return [" Among letters, ", shown(odd), " counts as ", shown(plain), " here."];
}

/**
 * @param {string[]} a
 * @param {string[]} b
 * @returns {[string[], string[]]}
 */
function withoutCommonEnds(a, b) {
  const isCommon = (/** @type {number} */ at) =>
    a.length > 0 && a.at(at)?.toLowerCase() === b.at(at)?.toLowerCase();
  while (isCommon(-1)) for (const parts of [a, b]) parts.pop();
  while (isCommon(0)) for (const parts of [a, b]) parts.shift();
  return [a, b];
}

/** @param {Word} word */
function deciding({ elements, deciding, isPadded }) {
  const element = deciding === null ? undefined : elements[deciding];
  if (element) return make("bdi", {}, visible(element.text));
  return isPadded ? "the spaces that pad the word" : "the end of the word";
}

/** @param {Explanation} explanation */
function table({ words, levels, level: name }) {
  const hasRules = words.some((word) => word.elements.some((element) => element.rule));
  const levelTitle = (/** @type {string} */ it) => [level(it).label, make("small", {}, it)];
  const titles = [["text"], ...levels.map(levelTitle), ...(hasRules ? [["rule"]] : [])];
  const head = make("tr", {}, ...titles.map((title) => make("th", { scope: "col" }, ...title)));
  const body = (/** @type {Word} */ { text, elements, deciding }) => {
    const wide = { scope: "rowgroup", colspan: String(titles.length) };
    const start = Math.max(
      0,
      Math.min((deciding ?? 0) - MAX_ELEMENTS / 2, elements.length - MAX_ELEMENTS),
    );
    const rows = elements.slice(start, start + MAX_ELEMENTS).map((element, index) => {
      return row(element, start + index === deciding ? levels.indexOf(name) : -1);
    });
    const left = elements.length - rows.length;
    if (left)
      rows.push(
        make("tr", {}, make("td", { colspan: wide.colspan }, `and ${count(left, "other")}`)),
      );
    return make("tbody", {}, make("tr", {}, make("th", wide, make("bdi", {}, text))), ...rows);
  };
  const attributes = { "aria-label": "Weights", "data-depth": String(level(name).depth) };
  return make("table", attributes, make("thead", {}, head), ...words.map(body));
}

/**
 * @param {Weighed} element
 * @param {number} decidingLevel
 */
function row({ text, isContinuation, weights, rule }, decidingLevel) {
  const title = make("th", { scope: "row" });
  if (!isContinuation)
    title.append(make("bdi", {}, visible(text)), " ", make("small", {}, codePoints(text)));
  const cells = weights.map((weight, index) => {
    return make("td", index === decidingLevel ? { class: "deciding" } : {}, weight || "–");
  });
  return make(
    "tr",
    {},
    title,
    ...cells,
    rule && !isContinuation ? make("td", {}, ruleText(rule)) : "",
  );
}

/** @param {Rule} rule */
function ruleText({ text, place }) {
  // One of CLDR's rules can list thousands of ideographs.
  const characters = [...text];
  const short = characters.length > 20 ? `${characters.slice(0, 18).join("")}…` : text;
  return place ? link(short, () => goTo(place)) : short;
}

/** @param {string} text */
function codePoints(text) {
  const hex = (/** @type {string} */ it) =>
    it.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  return Array.from(text, hex).join(" ");
}

/**
 * Stands something in for a space or a control, and gives a lone mark a base.
 *
 * @param {string} text
 */
function visible(text) {
  return text
    .replace(/\p{Z}/gu, "␣")
    .replace(/\p{C}/gu, "⬚")
    .replace(/^\p{M}/u, "◌$&");
}
