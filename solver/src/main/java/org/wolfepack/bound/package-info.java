/**
 * Lagrangian lower bounds that need no LP solver, for instances too large for an early exact one.
 * May use {@code problem}, {@code cuts} and {@code parallel}.
 */
@NullMarked
package org.wolfepack.bound;

import org.jspecify.annotations.NullMarked;
