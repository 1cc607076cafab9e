/**
 * What to branch on: candidates, probes and pseudo-costs.
 *
 * <p>May use: cuts, formulation, master, numeric, pricing, problem, tree.
 */
@NullMarked
package org.wolfepack.branching;

import org.jspecify.annotations.NullMarked;
