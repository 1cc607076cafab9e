/**
 * What routing and the thesis's methods register with the kernel.
 *
 * <p>May use: branching, edges, formulation, heuristic, node, pricing.labelling, pricing.reduction,
 * problem, search, settings, thesis, thesis.arcs, thesis.sets, thesis.stochastic.
 */
@NullMarked
package org.wolfepack.routing;

import org.jspecify.annotations.NullMarked;
