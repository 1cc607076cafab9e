// The lists of solves and workers. Their elements are kept, so that the keyboard's focus stays.
import { byId, count, duration, figure, percent, setText } from "./dom.js";

/**
 * @typedef {import("./api.js").Brief} Brief
 * @typedef {{id: string, instance: string, threads: number, tasks: string[]}} Work
 * @typedef {{name: string, remote: boolean, threads: number, solves: Work[]}} Worker
 */

export const ENDED_SHOWN = 100;

/** @param {Brief[]} solves @param {string | null} chosen */
export function showQueue(solves, chosen) {
  const [running, queued, ended] = ["running", "queued", "ended"].map((state) =>
    solves.filter((solve) => solve.state === state),
  );
  const past = ended.length < ENDED_SHOWN ? `${ended.length} ended` : `the last ${ENDED_SHOWN} that ended`;
  setText("counts", solves.length ? `${running.length} running, ${queued.length} waiting, ${past}` : "No solves yet.");
  const links = d3
    .select(byId("queue"))
    .selectAll("li")
    .data([...running, ...queued, ...ended.reverse()], (solve) => /** @type {Brief} */ (solve).id)
    .join((enter) => {
      const item = enter.append("li");
      const link = item.append("a").attr("href", (solve) => `#solve=${encodeURIComponent(solve.id)}`);
      link.append("span").attr("class", "badge");
      link.append("bdi").text((solve) => solve.instance);
      link.append("span").attr("class", "note");
      return item;
    })
    .select("a")
    .attr("aria-current", (solve) => solve.id === chosen);
  links
    .select(".badge")
    .attr("class", (solve) => `badge ${word(solve)}`)
    .text(word);
  links.select(".note").text(summary);
}

/** @param {Brief} solve */
export function word(solve) {
  return solve.state === "ended" ? String(solve.status) : solve.state;
}

/** @param {Brief} solve */
function summary(solve) {
  if (solve.cost === null)
    return solve.state === "queued" ? "waiting for its turn" : `no plan, ${duration(solve.seconds)}`;
  return `cost ${figure(solve.cost)}, gap ${percent(solve.gapPercent)}, ${duration(solve.seconds)}`;
}

/** @param {Worker[]} workers */
export function showWorkers(workers) {
  const items = d3
    .select(byId("workers"))
    .selectAll("li")
    .data(workers)
    .join((enter) => {
      const item = enter.append("li");
      item.append("bdi");
      return item;
    });
  items
    .select("bdi")
    .text((worker) => `${worker.remote ? worker.name : "The server"}, ${count(worker.threads, "thread")}`);
  items
    .selectAll(".note")
    .data((worker) => (worker.solves.length ? worker.solves.map(doing) : ["idle"]))
    .join("span")
    .attr("class", "note")
    .text(String);
}

/** @param {Work} work */
function doing(work) {
  const kinds = d3.rollups(work.tasks, (tasks) => tasks.length, String);
  const tasks = kinds.map(([kind, times]) => (times === 1 ? kind : `${kind} × ${times}`)).join(", ");
  return `${work.instance}: ${tasks || "between tasks"}`;
}
