/**
 * Tolerances, and small tools on primitive arrays.
 *
 * <p>May use: nothing else.
 */
@NullMarked
package org.wolfepack.numeric;

import org.jspecify.annotations.NullMarked;
