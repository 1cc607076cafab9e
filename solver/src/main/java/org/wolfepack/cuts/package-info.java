/**
 * Separation: finding the rows that a fractional solution violates.
 *
 * <p>May use: formulation, master, numeric, parallel, plugin, problem.
 */
@NullMarked
package org.wolfepack.cuts;

import org.jspecify.annotations.NullMarked;
