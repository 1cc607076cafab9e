// The server's API. The token stays in this tab, and travels only in a header.

/**
 * @typedef {object} Brief
 * @property {string} id
 * @property {string} instance
 * @property {string} state
 * @property {string | null} status
 * @property {number | null} cost
 * @property {number | null} lowerBound
 * @property {number | null} gapPercent
 * @property {number} nodes
 * @property {number} openNodes
 * @property {number} seconds
 * @property {boolean} waiting
 *
 * @typedef {object} Details
 * @property {string[]} files
 * @property {string | null} [ending]
 * @property {string | null} [failure]
 * @property {string[]} [notes]
 * @property {string[]} [warnings]
 * @property {string[]} [obstacles]
 *
 * @typedef {Brief & Details} Solve
 */

const PATIENCE_MILLIS = 10_000;

/** The server has answered, but not as was hoped. */
export class Refusal extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** @param {string} token */
export function useToken(token) {
  sessionStorage.setItem("token", encodeURI(token.trim()));
}

export function hasToken() {
  return Boolean(sessionStorage.getItem("token"));
}

/** @param {string} path @param {RequestInit} [options] */
export async function send(path, options) {
  const headers = { Authorization: `Bearer ${sessionStorage.getItem("token")}` };
  const answer = await fetch(`api/${path}`, { ...options, headers });
  if (answer.ok) return answer;
  const isOurs = answer.headers.get("Content-Type") === "application/json";
  if (!isOurs) throw new Error(answer.statusText);
  throw new Refusal(answer.status, (await answer.json()).error);
}

/** @template T @param {string} path @returns {Promise<T>} */
export async function get(path) {
  return (await send(path, { signal: AbortSignal.timeout(PATIENCE_MILLIS) })).json();
}

/** @param {unknown} error */
export function inWords(error) {
  return error instanceof Refusal ? error.message : "The server does not answer.";
}
