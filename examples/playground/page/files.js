// Opens the user's files into the right field, and downloads what the module writes.

import * as controls from "./controls.js";
import { find, link, notify } from "./dom.js";
import { download } from "./exchange.js";
import { listProblems } from "./problems.js";

/** @import {Engine} from "./engine.js" */
/** @import {Decoded, Problem} from "./types.js" */
/** @typedef {<T>(job: (engine: Engine) => Promise<T>) => Promise<T>} Runner */

/** The module refuses a file of over 16 MiB, and needs no more than this to see that. */
const MAX_FILE_READ = 17 << 20;

export class Files {
  #run;
  #onChange;
  /**
   * The LDML file whose collations the menu of types offers.
   *
   * @type {{name: string, xml: string} | undefined}
   */
  #ldml;

  /**
   * @param {Runner} run Gives a job an engine of its own, so that it delays no order.
   * @param {() => void} onChange
   */
  constructor(run, onChange) {
    this.#run = run;
    this.#onChange = onChange;
    const menu = find("[name=type]", HTMLSelectElement);
    menu.addEventListener("change", () => {
      const file = this.#ldml;
      if (file && controls.offersTypesOfFile())
        this.#attempt(file.name, this.#unpack(file, menu.value));
    });
    for (const button of document.querySelectorAll("button[data-download]")) {
      if (button instanceof HTMLButtonElement)
        button.addEventListener("click", () => this.#download(button));
    }
  }

  /**
   * @param {File} file
   * @param {boolean} isForWords Whether it was dropped on the words, or chosen with their button.
   */
  open(file, isForWords) {
    return this.#attempt(file.name, this.#read(file, isForWords));
  }

  /**
   * @param {string} name
   * @param {Promise<void>} reading
   */
  #attempt(name, reading) {
    return reading.catch((error) => notify(`${name} cannot be read: ${error.message ?? error}`));
  }

  /**
   * @param {File} file
   * @param {boolean} isForWords
   */
  async #read(file, isForWords) {
    const bytes = new Uint8Array(await file.slice(0, MAX_FILE_READ).arrayBuffer());
    const { text, kind, problems } = await this.#run((engine) => engine.decode(bytes));
    if (text === null) throw new Error(sentences(problems));
    if (!text.trim()) throw new Error("it is empty.");
    if (kind === "ldml") return this.#unpack({ name: file.name, xml: text }, "");
    const name = fieldFor(kind, isForWords);
    this.#enter({ [name]: text }, `${file.name} has replaced the ${name}.`);
    if (name !== "words") controls.offerTypesOfFile([], "");
  }

  /**
   * @param {{name: string, xml: string}} file
   * @param {string} collationType
   */
  async #unpack(file, collationType) {
    const { rules, alphabet, types, problems } = await this.#run((engine) =>
      engine.ask("unpack", { ...file, collationType }),
    );
    if (problems.some((problem) => problem.isError)) throw new Error(sentences(problems));
    const remarks = sentences(problems);
    if (rules === null && alphabet === null) {
      notify(`${file.name} has no rules and no alphabet, so nothing was replaced. ${remarks}`);
    } else {
      // The last is the one that is shown, and rules count before an alphabet.
      const texts = { ...(alphabet !== null && { alphabet }), ...(rules !== null && { rules }) };
      const names = Object.keys(texts).join(" and the ");
      this.#enter(texts, `${file.name} has replaced the ${names}. ${remarks}`);
    }
    this.#ldml = file;
    controls.offerTypesOfFile(types, collationType);
  }

  /**
   * @param {Record<string, string>} texts By the names of their fields.
   * @param {string} message
   */
  #enter(texts, message) {
    const undo = controls.enter(texts);
    this.#onChange();
    const onUndo = () => {
      undo();
      this.#onChange();
    };
    notify(`${message.trim()} `, { remark: link("Undo", onUndo) });
  }

  /** @param {HTMLButtonElement} button */
  async #download(button) {
    const kind = button.dataset.download ?? "";
    const [name, id] = [controls.field("exportName"), controls.field("exportId")];
    const wanted = { kind, name: name.value.trim(), id: id.value.trim() };
    button.ariaBusy = "true";
    try {
      const { file, problems } = await this.#run((engine) =>
        engine.ask("download", { choice: controls.choice(), wanted }),
      );
      listProblems(find("#export-problems", HTMLElement), problems);
      if (file) download(file.name, file.contents);
    } catch (error) {
      // Without the module, what was typed can still be kept.
      if (kind === "saved") download(`${controls.textField().name}.txt`, controls.choice().text);
      else notify(`Nothing was downloaded. ${error}`);
    } finally {
      button.ariaBusy = "false";
    }
  }
}

/**
 * @param {Decoded["kind"]} kind
 * @param {boolean} isForWords
 */
function fieldFor(kind, isForWords) {
  if (kind === "letters") return isForWords ? "words" : "alphabet";
  return kind;
}

/** @param {Problem[]} problems */
function sentences(problems) {
  const sentence = (/** @type {Problem} */ { message, remedy }) =>
    `${message}${remedy ? `; ${remedy}` : ""}.`.replaceAll("`", "");
  return problems.map(sentence).join(" ");
}
