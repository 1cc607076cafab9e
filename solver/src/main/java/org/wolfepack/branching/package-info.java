/**
 * What to branch on: the quantities of routing, and which of them are candidates.
 *
 * <p>May use: cuts, formulation, master, numeric, pricing, problem, tree.
 */
@NullMarked
package org.wolfepack.branching;

import org.jspecify.annotations.NullMarked;
