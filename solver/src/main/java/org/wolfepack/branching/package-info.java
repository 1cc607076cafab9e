/**
 * What to branch on: candidates, probes and pseudo-costs.
 *
 * <p>May use: cuts, formulation, lp, master, parallel, pricing, problem, settings.
 */
@NullMarked
package org.wolfepack.branching;

import org.jspecify.annotations.NullMarked;
