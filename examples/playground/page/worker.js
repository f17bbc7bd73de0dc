// Runs the WebAssembly module away from the page, which stays responsive however long that takes.

/** @import {FromWorker, ToWorker} from "./types.js" */

/**
 * As `src/calls.rs` defines them.
 *
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {(len: number) => number} buffer
 * @property {() => number} ask
 * @property {() => number} decode
 */

/** @type {Exports | undefined} */
let running;

/**
 * @param {ToWorker} message
 * @returns {FromWorker}
 */
function answer({ module, call, bytes }) {
  running ??= /** @type {Exports} */ (new WebAssembly.Instance(module).exports);
  const { memory, buffer } = running;
  /** @param {number} len */
  const view = (len) => {
    // Sizing the buffer can move the memory. Addresses from 2 GiB up arrive as negative numbers.
    const start = buffer(len) >>> 0;
    return new Uint8Array(memory.buffer, start, len);
  };
  view(bytes.length).set(bytes);
  const json = new TextDecoder().decode(view(running[call]()));
  return { json, memory: memory.buffer.byteLength };
}

addEventListener("message", (/** @type {MessageEvent<ToWorker>} */ event) => {
  try {
    postMessage(answer(event.data));
  } catch (error) {
    postMessage({ failure: String(error) });
  }
});
