/**
 * Branch-cut-and-price: the solve of one node, from the parts below.
 *
 * <p>May use: bound, branching, cuts, edges, formulation, heuristic, lp, master, model, numeric,
 * parallel, partition, plugin, pricing, pricing.labelling, pricing.reduction, problem, proof,
 * search, settings, tree.
 */
@NullMarked
package org.wolfepack.node;

import org.jspecify.annotations.NullMarked;
