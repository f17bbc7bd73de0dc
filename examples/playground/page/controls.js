// The form, which holds all of the page's state but the two chosen words.

import { find, make } from "./dom.js";

/** @import {Catalog, Choice, Switches} from "./types.js" */
/** @typedef {HTMLInputElement | HTMLTextAreaElement} TextField */

export const form = find("#controls", HTMLFormElement);
const localeMenu = find("#locale-menu", HTMLSelectElement);
const typeMenu = find("[name=type]", HTMLSelectElement);
/** The checkboxes that show what the collation says, until the user says otherwise. */
const switches = [...form.querySelectorAll("input")].filter((box) => "switch" in box.dataset);

/**
 * The switches that the user has set against the collation.
 *
 * @type {Map<string, boolean>}
 */
const overridden = new Map();
/** @type {Switches} */
let own = {};
/**
 * The collations of the LDML file that was opened last.
 *
 * @type {string[]}
 */
let typesOfFile = [];

for (const box of switches) {
  box.addEventListener("input", () => {
    if (box.checked === !!own[box.name]) overridden.delete(box.name);
    else overridden.set(box.name, box.checked);
  });
}

/**
 * The value of a control, which for a checkbox that is off is empty.
 *
 * @param {string} name
 */
function value(name) {
  const control = /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
  return control.type === "checkbox" && !control.checked ? "" : control.value;
}

/**
 * @param {string} name
 * @returns {TextField}
 */
export function field(name) {
  const found = form.elements.namedItem(name);
  if (found instanceof HTMLInputElement || found instanceof HTMLTextAreaElement) return found;
  throw new Error(`the form has no field ${name}`);
}

/** The field that the collation is typed in. Each tab has one of its own name. */
export function textField() {
  return field(value("origin"));
}

/** @returns {Choice} */
export function choice() {
  const [origin, text] = [value("origin"), textField()];
  return {
    origin: origin === "sql" ? value("server") : origin,
    // Spaces come along when a name is pasted, and a phone's keyboard adds one.
    text: text instanceof HTMLInputElement ? text.value.trim() : text.value,
    collationType: value("type"),
    lenient: !!value("lenient"),
    strength: Number(value("strength")) || null,
    ...Object.fromEntries(overridden),
    keep: field("keep").value,
    small: !!value("small"),
    implicitHan: !!value("implicitHan"),
  };
}

export function words() {
  return field("words").value.split("\n").filter(Boolean);
}

/** The state: the words and the text of this tab, and whatever else is not as the page starts. */
export function save() {
  const saved = new URLSearchParams({ origin: value("origin") });
  for (const control of form.querySelectorAll("[name]:not([name=origin], [data-switch])")) {
    const name = control.getAttribute("name") ?? "";
    const initial = "defaultValue" in control ? control.defaultValue : "";
    // The type of a file that was opened is in the rules that it gave.
    if (control === typeMenu && offersTypesOfFile()) continue;
    if (value(name) !== initial || name === "words" || control === textField())
      saved.set(name, value(name));
  }
  for (const [name, isOn] of overridden) saved.set(name, isOn ? "on" : "off");
  return saved;
}

/**
 * Takes what `save` gave. Anybody can write an address, so whatever does not fit is passed over.
 *
 * @param {URLSearchParams} saved
 */
export function restore(saved) {
  form.reset();
  offerTypesOfFile([], saved.get("type") ?? "");
  overridden.clear();
  for (const { name } of switches) {
    if (saved.has(name)) overridden.set(name, saved.get(name) !== "off");
  }
  for (const control of form.elements) {
    const given = saved.get(control.getAttribute("name") ?? "");
    if (given === null || !control.hasAttribute("name")) continue;
    if (control instanceof HTMLSelectElement) {
      if ([...control.options].some((option) => option.value === given)) control.value = given;
    } else if (control instanceof HTMLInputElement && control.type !== "text") {
      if (control.value === given) control.checked = true;
    } else if (control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement) {
      control.value = given;
    }
  }
}

/**
 * Replaces the texts of fields, and shows the tab of the last.
 *
 * @param {Record<string, string>} texts By the names of the fields.
 * @returns {() => void} What takes that back.
 */
export function enter(texts) {
  const tabs = /** @type {RadioNodeList} */ (form.elements.namedItem("origin"));
  const tab = tabs.value;
  const replaced = Object.keys(texts).map((name) => ({ name, text: field(name).value }));
  for (const [name, text] of Object.entries(texts)) {
    field(name).value = text;
    if (name !== "words") tabs.value = name;
  }
  return () => {
    for (const { name, text } of replaced) field(name).value = text;
    tabs.value = tab;
    if (!("words" in texts)) offerTypesOfFile([], "");
  };
}

/** @param {Switches} said What the collation says of each switch. */
export function showSwitches(said) {
  own = said;
  for (const box of switches) box.checked = overridden.get(box.name) ?? !!own[box.name];
}

/** Shows the controls of the chosen tab. */
export function showTab() {
  for (const part of form.querySelectorAll("[data-origins]")) {
    const origins = part.getAttribute("data-origins")?.split(" ");
    part.toggleAttribute("hidden", !origins?.includes(value("origin")));
  }
  localeMenu.value = field("locale").value.trim();
  if (localeMenu.selectedIndex < 0) localeMenu.value = "";
}

/**
 * Offers the collations of the LDML in the rules, or else of the file that was opened.
 * The chosen one stays, so that its error can be seen.
 *
 * @param {string[]} types
 */
export function offerTypes(types, chosen = typeMenu.value) {
  if (types.length) typesOfFile = [];
  const offered = [...types, ...typesOfFile];
  const names = [...new Set(["", ...offered, chosen])];
  if (String(names) !== String([...typeMenu.options].map((option) => option.value))) {
    typeMenu.replaceChildren(
      ...names.map((name) => new Option(name || "The file's default", name)),
    );
  }
  typeMenu.value = chosen;
  find("#type-field", HTMLElement).hidden = offered.length < 2 && !chosen;
}

/**
 * @param {string[]} types
 * @param {string} chosen
 */
export function offerTypesOfFile(types, chosen) {
  typesOfFile = types;
  offerTypes([], chosen);
}

export function offersTypesOfFile() {
  return typesOfFile.length > 0;
}

/** @param {Catalog} catalog */
export function offerCollations({ locale = [], ...servers }) {
  const languages = locale.toSorted(([, a], [, b]) => a.localeCompare(b, "en"));
  const options = languages.map(([tag, name]) => new Option(name, tag));
  localeMenu.replaceChildren(new Option("As the tag says", ""), ...options);
  localeMenu.addEventListener("input", () => {
    field("locale").value = localeMenu.value || field("locale").value;
  });
  const suggest = () => {
    const names = servers[value("server")] ?? [];
    const list = find("#sql-names", HTMLDataListElement);
    list.replaceChildren(...names.map(([name, id]) => make("option", { value: name }, id)));
  };
  field("sql").addEventListener("focus", suggest);
}
