// Loads the WebAssembly module, and puts questions to it in a worker.

/** @import {Decoded, FromWorker, Questions, ToWorker} from "./types.js" */

/** A module never gives memory back, so a worker that has grown to this many bytes is replaced. */
const MAX_MEMORY = 384 << 20;
/** A job that is no longer wanted may run this many milliseconds. A new worker has to start cold. */
const PATIENCE = 1500;

/** What a question is rejected with when its answer is no longer wanted. */
export class Abandoned extends Error {}

/**
 * @param {HTMLProgressElement} progress
 * @returns {Promise<WebAssembly.Module>}
 */
export async function load(progress) {
  const response = await fetch(new URL("playground.wasm", import.meta.url));
  if (!response.ok || !response.body) throw new Error(`playground.wasm: status ${response.status}`);
  // The length of a compressed response is not that of what is read, so that bar only stays busy.
  const { headers } = response;
  const total = headers.has("Content-Encoding") ? 0 : Number(headers.get("Content-Length"));
  let received = 0;
  const counted = new TransformStream({
    transform(/** @type {Uint8Array} */ chunk, stream) {
      received += chunk.length;
      if (total) progress.value = received / total;
      stream.enqueue(chunk);
    },
  });
  return WebAssembly.compile(await new Response(response.body.pipeThrough(counted)).arrayBuffer());
}

/** Answers one question at a time. */
export class Engine {
  #module;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {{started: number, reject: (error: Error) => void} | undefined} */
  #job;

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.#module = module;
  }

  /**
   * @template {keyof Questions} About
   * @param {About} about
   * @param {Questions[About][0]} details
   * @returns {Promise<Questions[About][1]>}
   */
  async ask(about, details) {
    // Half a surrogate pair can be pasted into a field, but is no text to Rust.
    const json = JSON.stringify({ about, ...details }, (_, value) =>
      typeof value === "string" ? value.toWellFormed() : value,
    );
    const answer = JSON.parse(await this.#call("ask", new TextEncoder().encode(json)));
    if (answer.failure) throw new Error(answer.failure);
    return answer;
  }

  /**
   * @param {Uint8Array} file
   * @returns {Promise<Decoded>}
   */
  async decode(file) {
    return JSON.parse(await this.#call("decode", file));
  }

  /** Says that the current question is out of date. If it takes long, it is stopped. */
  abandon() {
    const job = this.#job;
    if (!job) return;
    const stop = () => {
      if (this.#job !== job) return;
      this.close();
      job.reject(new Abandoned());
    };
    setTimeout(stop, job.started + PATIENCE - performance.now());
  }

  /** Ends the worker. The next question starts another. */
  close() {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#job = undefined;
  }

  /**
   * @param {ToWorker["call"]} call
   * @param {Uint8Array} bytes
   * @returns {Promise<string>}
   */
  #call(call, bytes) {
    this.#worker ??= new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    const worker = this.#worker;
    return new Promise((resolve, reject) => {
      this.#job = { started: performance.now(), reject };
      /** @param {string} failure */
      const fail = (failure) => {
        this.close();
        reject(new Error(failure));
      };
      worker.onerror = (event) => fail(event.message ?? "worker.js did not load");
      worker.onmessage = (/** @type {MessageEvent<FromWorker>} */ { data }) => {
        if ("failure" in data) return fail(data.failure);
        this.#job = undefined;
        if (data.memory > MAX_MEMORY) this.close();
        resolve(data.json);
      };
      worker.postMessage({ module: this.#module, call, bytes });
    });
  }
}
