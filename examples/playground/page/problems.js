// Shows errors and warnings: in words below their field, and as marks in the text itself.

import { field, form, textField } from "./controls.js";
import { find, link, make } from "./dom.js";

/** @import {Place, Problem} from "./types.js" */
/** @import {TextField} from "./controls.js" */

/** @param {Problem[]} problems */
export function showProblems(problems) {
  const isInKeep = (/** @type {Problem} */ problem) => problem.place?.field === "keep";
  const ofText = problems.filter((problem) => !isInKeep(problem));
  showAt(textField(), find("#problems", HTMLElement), ofText);
  showAt(field("keep"), find("#keep-problems", HTMLElement), problems.filter(isInKeep));
}

/**
 * Lists problems that have no place in a field.
 *
 * @param {HTMLElement} list
 * @param {Problem[]} problems
 */
export function listProblems(list, problems) {
  list.replaceChildren(...problems.map((problem) => describe(problem, false)));
}

/**
 * Selects a place in its field.
 *
 * @param {Place} place
 */
export function goTo({ field: name, start, end }) {
  const target = name === "keep" ? field("keep") : textField();
  // A browser scrolls to the caret when a field gets the focus, but not to a selection.
  target.setSelectionRange(start, start);
  target.focus();
  target.setSelectionRange(start, end);
}

/** Keeps the marks of each editor under its text. */
export function followEditors() {
  for (const editor of form.querySelectorAll(".editor textarea")) {
    const marks = editor.previousElementSibling;
    editor.addEventListener("scroll", () => marks?.scrollTo(0, editor.scrollTop));
    editor.addEventListener("input", () => marks?.replaceChildren());
  }
}

/**
 * @param {TextField} target
 * @param {HTMLElement} list
 * @param {Problem[]} problems
 */
function showAt(target, list, problems) {
  target.setAttribute("aria-invalid", String(problems.some((problem) => problem.isError)));
  const isEditor = target instanceof HTMLTextAreaElement;
  list.replaceChildren(...problems.map((problem) => describe(problem, isEditor)));
  const marks = isEditor ? target.previousElementSibling : null;
  marks?.replaceChildren(...marked(target.value, problems));
  marks?.scrollTo(0, target.scrollTop);
}

/**
 * @param {Problem} problem
 * @param {boolean} hasLines
 */
function describe({ isError, message, remedy, place }, hasLines) {
  const item = make("li", { class: isError ? "error" : "warning" });
  item.append(make("strong", {}, isError ? "Error" : "Warning"));
  if (place) {
    const where = `${hasLines ? `line ${place.line}, ` : ""}column ${place.column}`;
    item.append(
      " at ",
      link(where, () => goTo(place)),
    );
  }
  item.append(": ", ...withCode(message));
  if (remedy) item.append(make("p", { class: "hint" }, ...withCode(remedy)));
  return item;
}

/**
 * The generator quotes with backticks. An odd number of them means that it quotes one.
 *
 * @param {string} message
 */
function withCode(message) {
  const pieces = message.split("`");
  if (pieces.length % 2 === 0) return [message];
  return pieces.map((piece, index) => (index % 2 ? make("code", {}, piece) : piece));
}

/**
 * A copy of the text with a mark at each problem, or nothing if there is none to mark.
 *
 * @param {string} text
 * @param {Problem[]} problems
 */
function marked(text, problems) {
  const placed = problems.flatMap(({ place, isError }) => (place ? [{ ...place, isError }] : []));
  /** @type {(Node | string)[]} */
  const pieces = [];
  let done = 0;
  for (const { start, end, isError } of placed.sort((a, b) => a.start - b.start)) {
    if (start < done) continue;
    const mark = make("mark", { class: isError ? "error" : "warning" });
    // A mark on nothing but a line break would not be seen.
    mark.textContent = text.slice(start, end).replace(/\n+$/, "");
    pieces.push(text.slice(done, start), mark);
    done = start + mark.textContent.length;
  }
  // A field shows a last line that is empty, and so must its copy.
  return pieces.length ? [...pieces, `${text.slice(done)}\n`] : [];
}
