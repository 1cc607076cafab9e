/**
 * The LP interface, and HiGHS behind it.
 *
 * <p>May use: numeric, parallel, plugin.
 */
@NullMarked
package org.wolfepack.lp;

import org.jspecify.annotations.NullMarked;
