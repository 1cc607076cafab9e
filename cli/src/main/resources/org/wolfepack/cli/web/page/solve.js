// One solve: its figures, its buttons and its pictures.
import { get, inWords, Refusal, send } from "./api.js";
import { drawChart } from "./chart.js";
import { byId, duration, figure, list, percent, say, setText } from "./dom.js";
import { drawMap, wireMap } from "./map.js";
import { word } from "./queue.js";
import { drawTree } from "./tree.js";

/**
 * @typedef {import("./api.js").Solve} Solve
 * @typedef {{history: import("./chart.js").Moment[], tree: import("./tree.js").TreeNode[]}} Search
 */

const NOT_FOUND = 404;
const DOWNLOADS = new Map([
  ["plan.xlsx", "Workbook"],
  ["plan.csv", "CSV"],
  ["plan.geojson", "GeoJSON"],
  ["report.html", "Report"],
  ["result.json", "JSON"],
]);
const MEANINGS = new Map([
  ["queued", "It is waiting for its turn."],
  ["running", "The search is running. You can download the best plan at any time."],
  ["optimal", "No cheaper plan exists."],
  ["feasible", "This plan is valid, but not proved to be the cheapest."],
  ["infeasible", "No plan exists."],
  ["above-bound", "No plan is within the upper bound."],
  ["relaxation", "This is a lower bound, not a plan."],
  ["unknown", "No plan was found, and none was ruled out."],
]);
const ENDINGS = new Map([
  ["time-limit", "The search reached its time limit."],
  ["gap-limit", "The search came within the gap that was asked for."],
  ["node-limit", "The search reached its limit on nodes."],
  ["cancelled", "The search was stopped."],
]);

/** @type {Solve | null} */
let shown = null;
/** @type {Search | null} */
let search = null;
let mapped = "";

/** @param {() => void} refresh */
export function wireSolve(refresh) {
  byId("stop").addEventListener("click", () =>
    act((id) => send(`solves/${id}/cancel`, { method: "POST" })).then(refresh),
  );
  byId("delete").addEventListener("click", () => {
    if (confirm("Delete this solve and its plan?"))
      act((id) => send(`solves/${id}`, { method: "DELETE" })).then(refresh);
  });
  addEventListener("resize", drawSearch);
  wireMap();
}

/** @param {(id: string) => Promise<unknown>} action */
async function act(action) {
  say("failed", "");
  if (shown) await action(shown.id).catch((error) => say("failed", inWords(error)));
}

/** @template T @param {string} path @returns {Promise<T | null>} */
function getIfAny(path) {
  return get(path).catch((error) => {
    if (error instanceof Refusal && error.status === NOT_FOUND) return null;
    throw error;
  });
}

/** @param {string | null} id @param {boolean} deletable */
export async function showSolve(id, deletable) {
  /** @type {Solve | null} */
  const solve = id === null ? null : await getIfAny(`solves/${encodeURIComponent(id)}`);
  byId("solve").hidden = solve === null;
  if (solve?.id === shown?.id && shown?.state === "ended" && solve?.state === "ended") return;
  if (solve?.id !== shown?.id) say("failed", "");
  if (solve) {
    describe(solve, deletable);
    await Promise.all([showPlan(solve), showSearch(solve)]);
  }
  shown = solve;
}

/** @param {Solve} solve @param {boolean} deletable */
function describe(solve, deletable) {
  setText("name", solve.instance);
  setText("status", word(solve));
  byId("status").className = `badge ${word(solve)}`;
  const meaning =
    solve.state === "running" && solve.waiting ? "It is waiting for a worker to join." : MEANINGS.get(word(solve));
  setText("meaning", `${meaning} ${ENDINGS.get(solve.ending ?? "") ?? ""}`);
  const figures = Object.entries({
    Cost: figure(solve.cost),
    "Lower bound": figure(solve.lowerBound),
    Gap: percent(solve.gapPercent),
    Nodes: figure(solve.nodes),
    Time: duration(solve.seconds),
  });
  d3.select(byId("figures"))
    .selectAll("div")
    .data(figures)
    .join((enter) => {
      const pair = enter.append("div");
      pair.append("dt").text(([name]) => name);
      pair.append("dd");
      return pair;
    })
    .select("dd")
    .text(([, value]) => value);
  list("warnings", [...(solve.failure ? [solve.failure] : []), ...(solve.obstacles ?? []), ...(solve.warnings ?? [])]);
  list("notes", solve.notes ?? []);
  byId("stop").hidden = solve.state === "ended";
  byId("delete").hidden = solve.state !== "ended" || !deletable;
  d3.select(byId("downloads"))
    .selectAll("button")
    .data(
      [...DOWNLOADS.keys()].filter((name) => solve.files.includes(name)),
      String,
    )
    .join((enter) => enter.append("button").text((name) => `↓ ${DOWNLOADS.get(name)}`))
    .attr("aria-label", (name) => `Download the ${DOWNLOADS.get(name)}`)
    .classed("main", (name) => name === "plan.xlsx")
    .on("click", (_, name) => act(() => download(solve, name)));
}

/** A link could not carry the token. @param {Solve} solve @param {string} name */
async function download(solve, name) {
  const link = document.createElement("a");
  const content = await (await send(`solves/${solve.id}/${name}`)).blob();
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = `${solve.instance}-${name}`;
  link.click();
  URL.revokeObjectURL(link.href);
}

/** @param {Solve} solve */
async function showPlan(solve) {
  const version = `${solve.id} ${solve.cost} ${solve.files.length}`;
  if (version === mapped) return;
  /** @type {import("./map.js").Plan | null} */
  const plan = solve.files.includes("map.json") ? await getIfAny(`solves/${solve.id}/map.json`) : null;
  byId("plan").hidden = plan === null;
  if (plan) drawMap(plan, solve.id);
  mapped = version;
}

/** @param {Solve} solve */
async function showSearch(solve) {
  search = solve.files.length ? await getIfAny(`solves/${solve.id}/search.json`) : null;
  byId("search").hidden = search === null;
  const all = solve.nodes + solve.openNodes;
  setText(
    "tree-note",
    search && search.tree.length < all ? `${figure(search.tree.length)} of ${figure(all)} nodes are shown.` : "",
  );
  drawSearch();
}

function drawSearch() {
  if (!search) return;
  drawChart(search.history);
  drawTree(search.tree);
}
