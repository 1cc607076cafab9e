// The best plan on a map. Zooming spreads the stops out but keeps their size, so more names fit.
import { byId, picture } from "./dom.js";

/**
 * @typedef {{id: string, depot: boolean, at: [number, number]}} Site
 * @typedef {{label: string, colour: string, walk: number[]}} Route
 * @typedef {{sites: Site[], routes: Route[]}} Plan
 */

const MARGIN = 30;
const STEP = 80;
const LETTER = 7;
const LINE = 14;
const LONGEST_LABEL = 24;
const MOST_LABELS = 300;
const MOVES = new Map([
  ["ArrowLeft", [1, 0]],
  ["ArrowRight", [-1, 0]],
  ["ArrowUp", [0, 1]],
  ["ArrowDown", [0, -1]],
]);
const SCALES = new Map([
  ["+", 2],
  ["=", 2],
  ["-", 0.5],
]);

/** @type {d3.ZoomBehavior<HTMLElement, unknown>} */
const zoom = d3.zoom();
/** @type {Plan} */
let plan = { sites: [], routes: [] };
let solveId = "";

export function wireMap() {
  const { svg } = picture("map");
  svg.call(zoom.scaleExtent([1, 256]).on("zoom", draw));
  byId("zoom-in").addEventListener("click", () => zoom.scaleBy(svg, 2));
  byId("zoom-out").addEventListener("click", () => zoom.scaleBy(svg, 0.5));
  byId("zoom-all").addEventListener("click", () => zoom.transform(svg, d3.zoomIdentity));
  byId("map").addEventListener("keydown", (event) => {
    const move = MOVES.get(event.key);
    const scale = SCALES.get(event.key);
    if (event.ctrlKey || event.metaKey || event.altKey || !(move || scale)) return;
    event.preventDefault();
    const step = STEP / d3.zoomTransform(byId("map")).k;
    if (move) zoom.translateBy(svg, step * move[0], step * move[1]);
    if (scale) zoom.scaleBy(svg, scale);
  });
  addEventListener("resize", draw);
}

/** A better plan of the same solve keeps the view. @param {Plan} latest @param {string} id */
export function drawMap(latest, id) {
  plan = latest;
  if (id !== solveId) zoom.transform(picture("map").svg, d3.zoomIdentity);
  solveId = id;
  draw();
  d3.select(byId("routes"))
    .selectAll("li")
    .data(plan.routes)
    .join("li")
    .text("")
    .style("border-left-color", (route) => route.colour)
    .call((item) =>
      item
        .append("div")
        .attr("class", "note")
        .text((route) => route.label),
    )
    .selectAll("bdi")
    .data((route) => route.walk)
    .join("bdi")
    .text((site) => plan.sites[site].id);
}

/** Each site's point on the screen. @param {number} width @param {number} height */
function places(width, height) {
  const [left = 0, right = 0] = d3.extent(plan.sites, (site) => site.at[0]);
  const [top = 0, bottom = 0] = d3.extent(plan.sites, (site) => site.at[1]);
  const scale = Math.min((width - 2 * MARGIN) / (right - left || 1), (height - 2 * MARGIN) / (bottom - top || 1));
  const view = d3.zoomTransform(byId("map"));
  return plan.sites.map(({ at }) =>
    view.apply([width / 2 + scale * (at[0] - (left + right) / 2), height / 2 + scale * (at[1] - (top + bottom) / 2)]),
  );
}

function draw() {
  const { svg, width, height } = picture("map");
  if (width === 0) return;
  const points = places(width, height);
  const visible = d3.range(points.length).filter((site) => {
    const [x, y] = points[site];
    return x >= 0 && x <= width && y >= 0 && y <= height;
  });
  const colours = new Map(plan.routes.flatMap((route) => route.walk.map((site) => [site, route.colour])));
  const side = (/** @type {number} */ site) => (plan.sites[site].depot ? 14 : visible.length > MOST_LABELS ? 4 : 8);

  svg.selectChildren().remove();
  svg
    .selectAll("path")
    .data(plan.routes)
    .join("path")
    .attr("stroke", (route) => route.colour)
    .attr("d", (route) => d3.line()(route.walk.map((site) => points[site])))
    .append("title")
    .text((route) => route.label);
  svg
    .selectAll("rect")
    .data(d3.sort(visible, (site) => plan.sites[site].depot))
    .join("rect")
    .attr("x", (site) => points[site][0] - side(site) / 2)
    .attr("y", (site) => points[site][1] - side(site) / 2)
    .attr("width", side)
    .attr("height", side)
    .attr("rx", (site) => (plan.sites[site].depot ? 0 : side(site)))
    .attr("fill", (site) => (plan.sites[site].depot ? "currentColor" : (colours.get(site) ?? "grey")))
    .append("title")
    .text((site) => plan.sites[site].id);
  svg
    .selectAll("text")
    .data(visible.length > MOST_LABELS ? [] : labels(visible, points, width))
    .join("text")
    .attr("x", (label) => label.x)
    .attr("y", (label) => label.y)
    .text((label) => label.text);
}

/** The names that have room. @param {number[]} sites @param {[number, number][]} points @param {number} width */
function labels(sites, points, width) {
  /** @type {{text: string, x: number, y: number, length: number}[]} */
  const placed = [];
  for (const site of sites) {
    const letters = [...plan.sites[site].id];
    const text = letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : letters.join("");
    const length = LETTER * (text.length + 1);
    const x = Math.min(points[site][0] + LETTER, width - length);
    const y = points[site][1] - LINE / 2;
    const isFree = placed.every(
      (other) => Math.abs(other.y - y) > LINE || other.x > x + length || x > other.x + other.length,
    );
    if (isFree) placed.push({ text, x, y, length });
  }
  return placed;
}
