// Keeps the page's state after the # of its address, which a browser never sends to a server.

/** A longer state is compressed. A shorter one stays readable. */
const MAX_PLAIN = 2000;
/** Firefox takes no address of much more than a million characters. */
const MAX_LENGTH = 1_000_000;
const COMPRESSED = "deflate";
/** It comes first, so that a link which is cut short still has it. One written by hand needs none. */
const CHECKSUM = "sum";

/** @returns {Promise<URLSearchParams>} Rejected if the address is damaged. */
export async function read() {
  const state = new URLSearchParams(location.hash.slice(1));
  const sum = state.get(CHECKSUM);
  state.delete(CHECKSUM);
  const isWhole =
    sum === null ? !state.size || location.hash.includes("=") : sum === checksum(state);
  if (!isWhole) throw new Error("the address is not whole");
  const compressed = state.get(COMPRESSED);
  if (compressed === null) return state;
  const binary = atob(compressed.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  return new URLSearchParams(await through(bytes, new DecompressionStream("deflate")).text());
}

/**
 * @param {URLSearchParams} state
 * @returns {Promise<boolean>} Whether it fitted. If not, the address holds no state at all.
 */
export async function write(state) {
  let hash = state.toString();
  if (hash.length > MAX_PLAIN) {
    const bytes = await through(hash, new CompressionStream("deflate")).arrayBuffer();
    const binary = Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join("");
    const base64 = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
    hash = `${COMPRESSED}=${base64}`;
  }
  const fits = hash.length <= MAX_LENGTH;
  const sum = `${CHECKSUM}=${checksum(new URLSearchParams(hash))}`;
  history.replaceState(null, "", fits ? `#${sum}&${hash}` : "#");
  return fits;
}

/**
 * FNV-1a of the state, which does not depend on how a mail program has escaped the link.
 *
 * @param {URLSearchParams} state
 */
function checksum(state) {
  const step = (/** @type {number} */ sum, /** @type {number} */ byte) =>
    Math.imul(sum ^ byte, 0x1000193);
  return (new TextEncoder().encode(String(state)).reduce(step, 0x811c9dc5) >>> 0).toString(36);
}

/**
 * @param {BlobPart} data
 * @param {GenericTransformStream} transform
 */
function through(data, transform) {
  return new Response(new Blob([data]).stream().pipeThrough(transform));
}
