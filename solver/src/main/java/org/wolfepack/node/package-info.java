/**
 * Branch-cut-and-price: the solve of one node, from the parts below.
 *
 * <p>May use: bound, branching, cuts, edges, formulation, heuristic, master, parallel, partition,
 * pricing, pricing.reduction, problem, proof, search, settings.
 */
@NullMarked
package org.wolfepack.node;

import org.jspecify.annotations.NullMarked;
