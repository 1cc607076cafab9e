/**
 * What routing and the thesis's methods register with the kernel.
 *
 * <p>May use: branching, cuts, edges, formulation, heuristic, node, partition, pricing.labelling,
 * pricing.reduction, problem, search, settings, thesis, thesis.arcs, thesis.sets,
 * thesis.stochastic.
 */
@NullMarked
package org.wolfepack.routing;

import org.jspecify.annotations.NullMarked;
