// Users' names reach the page only as text, never as markup.

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`no element ${id}`);
  return element;
}

/** @param {string} id */
export function input(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/** Leaves equal text alone, so that it is not read aloud again. @param {string} id @param {string} text */
export function setText(id, text) {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

/** Shows a message, or hides its place if it is empty. @param {string} id @param {string} text */
export function say(id, text) {
  setText(id, text);
  byId(id).hidden = !text;
}

/** @param {string} id @param {string[]} sentences */
export function list(id, sentences) {
  d3.select(byId(id))
    .selectAll("li")
    .data(sentences, String)
    .join((enter) => enter.append("li").text(String));
}

/** An SVG element, with its size on the screen. @param {string} id */
export function picture(id) {
  const { width, height } = byId(id).getBoundingClientRect();
  return { svg: d3.select(byId(id)), width, height };
}

/** @param {number | null} value */
export function figure(value) {
  return value === null ? "–" : value.toLocaleString("en", { maximumFractionDigits: 2 });
}

/** @param {number | null} value */
export function percent(value) {
  return value === null ? "–" : `${value.toFixed(2)}%`;
}

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds < 120) return `${Number(seconds.toPrecision(seconds < 100 ? 2 : 3))} s`;
  return seconds < 7200 ? `${figure(Math.round(seconds / 6) / 10)} min` : `${figure(Math.round(seconds / 360) / 10)} h`;
}

/** @param {number} number @param {string} noun */
export function count(number, noun) {
  return `${figure(number)} ${noun}${number === 1 ? "" : "s"}`;
}
