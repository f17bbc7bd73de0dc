// What the page and the WebAssembly module say to each other. `src/` has the other side.

/**
 * @typedef {object} Choice
 * @property {string} origin `locale`, `rules`, `alphabet`, `mysql` or `mariadb`.
 * @property {string} text The tag, the rules, the alphabet or the name.
 * @property {string} collationType
 * @property {boolean} lenient
 * @property {number | null} strength
 * @property {boolean} [numeric] Like the next two, it is left out to have what the collation says.
 * @property {boolean} [ignorePunctuation]
 * @property {boolean} [upperFirst]
 * @property {string} keep
 * @property {boolean} small
 * @property {boolean} implicitHan
 */

/**
 * @typedef {{field: "text" | "keep", start: number, end: number, line: number, column: number}} Place
 * @typedef {{isError: boolean, message: string, remedy: string | null, place: Place | null}} Problem
 * @typedef {Record<string, boolean | null>} Switches
 */

/**
 * @typedef {"ldml" | "rules" | "alphabet" | "letters" | "words"} Kind
 * @typedef {{text: string | null, kind: Kind, problems: Problem[]}} Decoded
 * @typedef {{rules: string | null, alphabet: string | null, types: string[], problems: Problem[]}} Unpacked
 * @typedef {{kind: string, name: string, id: string}} Wanted
 * @typedef {{file: {name: string, contents: string | number[]} | null, problems: Problem[]}} Download
 */

/**
 * @typedef {{pieces: [string, string, string], level: string | null}} Entry
 * @typedef {{sorted: number[], unwritable: number[], entries: Entry[], start: number, found: number | null}} List
 */

/**
 * @typedef {{text: string, place: Place | null}} Rule
 * @typedef {{text: string, isContinuation: boolean, weights: string[], rule: Rule | null}} Weighed
 * @typedef {{text: string, elements: Weighed[], deciding: number | null, isPadded: boolean}} Word
 * @typedef {{words: [Word, Word], levels: string[], level: string, isBackwards: boolean}} Explanation
 */

/**
 * @typedef {{source: string, rulesFile: string | null}} BuildScript
 * @typedef {{list: List, explanation: Explanation | null, fingerprint: string, buildScript: BuildScript}} Order
 * @typedef {Record<string, [value: string, description: string][]>} Catalog
 * @typedef {[table: string, bytes: number][]} Sizes
 */

/**
 * Each kind of question, with what it takes and what it gives.
 *
 * @typedef {object} Questions
 * @property {[{}, Catalog]} catalog
 * @property {[
 *   {choice: Choice, words: string[], window: {find: string, limit: number}, pair: string[]},
 *   {problems: Problem[], types: string[], own: Switches, order: Order | null},
 * ]} order
 * @property {[{choice: Choice}, Sizes]} sizes
 * @property {[{name: string, xml: string, collationType: string}, Unpacked]} unpack
 * @property {[{choice: Choice, wanted: Wanted}, Download]} download
 */

/**
 * @typedef {{module: WebAssembly.Module, call: "ask" | "decode", bytes: Uint8Array}} ToWorker
 * @typedef {{json: string, memory: number} | {failure: string}} FromWorker
 */

export {};
