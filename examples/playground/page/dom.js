// Finds and makes elements. Text only ever enters the page as text nodes, never as markup.

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
export function find(selector, type) {
  const found = document.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`the page has no ${selector}`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * A button that reads as a link.
 *
 * @param {string} text
 * @param {() => void} onClick
 */
export function link(text, onClick) {
  const button = make("button", { type: "button", class: "link" }, text);
  button.addEventListener("click", onClick);
  return button;
}

/** What the notice falls back to, once the page cannot work at all. */
let lasting = "";

/**
 * Tells of what belongs to no field. An empty message takes the last one away, unless that is lasting.
 *
 * @param {string} message
 * @param {{isLasting?: boolean, remark?: Node}} [options] With a `remark` after it, it is of no failure.
 */
export function notify(message, { isLasting, remark } = {}) {
  if (isLasting) lasting = message;
  const notice = find("#notice", HTMLElement);
  notice.classList.toggle("remark", !!remark);
  notice.replaceChildren(message || lasting, remark ?? "");
}

/**
 * @param {number} number
 * @param {string} noun
 */
export function count(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}
