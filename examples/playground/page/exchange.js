// Takes files in, and hands text out to a file or the clipboard.

import { find, make, notify } from "./dom.js";

/** How long a button says that it has copied, in milliseconds. */
const CONFIRMATION = 1500;

/**
 * Hands on each file that is chosen with a button, or dropped anywhere on the page.
 *
 * @param {(file: File, isForWords: boolean) => void} open
 */
export function acceptFiles(open) {
  const chooser = find("#file", HTMLInputElement);
  let isChosenForWords = false;
  for (const button of document.querySelectorAll("#open, #open-words")) {
    button.addEventListener("click", () => {
      isChosenForWords = isAmongWords(button);
      chooser.click();
    });
  }
  chooser.addEventListener("change", () => {
    if (chooser.files?.[0]) open(chooser.files[0], isChosenForWords);
    // Or choosing the same file again would change nothing.
    chooser.value = "";
  });
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      const isForWords = isAmongWords(event.target);
      const target = isForWords ? "words" : "collation";
      document.body.dataset.dropping = type === "dragover" ? target : "";
      const [file] = event.dataTransfer.files;
      if (type === "drop" && file) open(file, isForWords);
    });
  }
}

/** @param {EventTarget | null} target */
function isAmongWords(target) {
  return target instanceof Element && !!target.closest("#words, #order");
}

/**
 * @param {string} name
 * @param {string | number[]} contents Text, or bytes.
 */
export function download(name, contents) {
  const part = typeof contents === "string" ? contents : new Uint8Array(contents);
  const href = URL.createObjectURL(new Blob([part]));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {string} selector A button.
 * @param {() => Promise<string>} text
 */
export function copyOnClick(selector, text) {
  const button = find(selector, HTMLButtonElement);
  const label = button.textContent;
  button.addEventListener("click", async () => {
    try {
      await copy(await text());
      button.textContent = "Copied";
      setTimeout(() => button.replaceChildren(label), CONFIRMATION);
    } catch (error) {
      notify(`Nothing was copied: ${error instanceof Error ? error.message : error}`);
    }
  });
}

/**
 * A page that comes by plain `http` has no `navigator.clipboard`, but may still use the older command.
 *
 * @param {string} text
 */
async function copy(text) {
  if (!text) throw new Error("there is nothing to copy.");
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const focused = document.activeElement;
  const field = make("textarea", { class: "unseen", readonly: "" }, text);
  document.body.append(field);
  field.select();
  const isCopied = document.execCommand("copy");
  field.remove();
  if (focused instanceof HTMLElement) focused.focus();
  if (!isCopied) throw new Error("the browser refused.");
}
