/**
 * The LP interface, and HiGHS behind it.
 *
 * <p>May use: parallel, problem.
 */
@NullMarked
package org.wolfepack.lp;

import org.jspecify.annotations.NullMarked;
