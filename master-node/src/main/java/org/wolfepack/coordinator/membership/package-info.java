/**
 * Who takes part in one solve, and the books on each.
 *
 * <p>May use: coordinator.request, parallel, protocol, search.
 */
@NullMarked
package org.wolfepack.coordinator.membership;

import org.jspecify.annotations.NullMarked;
