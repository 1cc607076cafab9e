// The search tree, with its root at the top.
import { figure, picture } from "./dom.js";

/** @typedef {{id: number, parent: number, bound: number | null, fate: string}} TreeNode */

const MARGIN = 10;

/** Stands above the root, and above the nodes of a resumed search, which have lost their parents. @type {TreeNode} */
const TOP = { id: -Infinity, parent: -Infinity, bound: null, fate: "" };

/** @param {TreeNode[]} nodes */
export function drawTree(nodes) {
  const { svg, width, height } = picture("tree");
  const ids = new Set(nodes.map((node) => node.id));
  const children = d3.group(nodes, (node) => (ids.has(node.parent) ? node.parent : TOP.id));
  /** @type {d3.TreeLayout<TreeNode>} */
  const layout = d3.tree();
  const top = layout.size([width - 2 * MARGIN, 1])(d3.hierarchy(TOP, (node) => children.get(node.id)));
  const y = d3.scaleLinear([1, Math.max(2, top.height)], [MARGIN, height - MARGIN]);
  const legs = top.links().filter((link) => link.source !== top);
  const radius = Math.max(1.5, Math.min(6, width / top.leaves().length / 3));

  svg.selectChildren().remove();
  svg
    .append("path")
    .attr(
      "d",
      legs
        .map(({ source, target }) => `M${MARGIN + source.x},${y(source.depth)}L${MARGIN + target.x},${y(target.depth)}`)
        .join(""),
    );
  svg
    .selectAll("circle")
    .data(top.descendants().slice(1))
    .join("circle")
    .attr("class", (node) => node.data.fate)
    .attr("cx", (node) => MARGIN + node.x)
    .attr("cy", (node) => y(node.depth))
    .attr("r", radius)
    .append("title")
    .text((node) => `${node.data.fate}, bound ${figure(node.data.bound)}`);
}
