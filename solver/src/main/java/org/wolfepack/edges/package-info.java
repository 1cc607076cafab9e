/**
 * Branch-and-cut on the edge formulation.
 *
 * <p>May use: branching, cuts, formulation, lp, lp.dense, master, model, numeric, parallel,
 * pricing, problem, proof, search, settings.
 */
@NullMarked
package org.wolfepack.edges;

import org.jspecify.annotations.NullMarked;
