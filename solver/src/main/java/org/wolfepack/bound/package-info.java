/**
 * Lagrangian bounds for instances too large for an early exact pricing.
 *
 * <p>May use: cuts, formulation, master, numeric, parallel, problem, proof.
 */
@NullMarked
package org.wolfepack.bound;

import org.jspecify.annotations.NullMarked;
