/**
 * The messages between coordinator and workers, and their encoding.
 *
 * <p>May use: branching, edges, formulation, node, parallel, pricing, pricing.labelling,
 * pricing.reduction, problem, search, settings, thesis.arcs, thesis.sets, thesis.stochastic.
 */
@NullMarked
package org.wolfepack.protocol;

import org.jspecify.annotations.NullMarked;
