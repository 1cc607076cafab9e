// The best cost and the lower bound over time, as two staircases.
import { duration, figure, picture } from "./dom.js";

/** @typedef {[seconds: number, bound: number | null, cost: number | null]} Moment */

const MARGIN = { top: 8, right: 24, bottom: 24, left: 64 };

/** The first bounds can be far off. Showing more than this share around the last would hide the gap. */
const REACH = 0.08;

/** @param {Moment[]} history */
export function drawChart(history) {
  const { svg, width, height } = picture("chart");
  svg.selectChildren().remove();
  const last = history.at(-1);
  const [floor, ceiling] = d3.extent([last?.[1], last?.[2]], (value) => value);
  if (!last || floor === undefined) return;
  const reach = REACH * Math.abs(ceiling) || 1;
  const values = history.flatMap(([, bound, cost]) => [bound, cost]);
  const [low = floor, high = ceiling] = d3.extent(values, (value) =>
    value !== null && value >= floor - reach && value <= ceiling + reach ? value : null,
  );
  const padding = Math.max(REACH * (high - low), reach / 100);
  const x = d3.scaleLinear([history[0][0], last[0]], [MARGIN.left, width - MARGIN.right]);
  const y = d3.scaleLinear([low - padding, high + padding], [height - MARGIN.bottom, MARGIN.top]);
  svg
    .append("g")
    .attr("transform", `translate(0,${height - MARGIN.bottom})`)
    .call(
      d3
        .axisBottom(x)
        .ticks(width / 110)
        .tickFormat((tick) => duration(Number(tick))),
    );
  svg
    .append("g")
    .attr("transform", `translate(${MARGIN.left},0)`)
    .call(
      d3
        .axisLeft(y)
        .ticks(5)
        .tickSize(MARGIN.left + MARGIN.right - width)
        .tickFormat((tick) => figure(Number(tick))),
    );

  for (const [column, kind] of /** @type {const} */ ([
    [2, "cost"],
    [1, "bound"],
  ])) {
    /** @type {[number, number][]} */
    const points = history.flatMap((moment) => {
      const value = moment[column];
      return value === null || value < low || value > high ? [] : [[x(moment[0]), y(value)]];
    });
    const end = points.at(-1);
    if (!end) continue;
    svg.append("path").attr("class", kind).attr("d", d3.line().curve(d3.curveStepAfter)(points));
    svg
      .append("circle")
      .attr("class", kind)
      .attr("cx", end[0])
      .attr("cy", end[1])
      .attr("r", kind === "cost" ? 5 : 3);
  }
}
