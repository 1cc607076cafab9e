/**
 * Who takes part: admitting workers, their links, and the books on each.
 *
 * <p>May use: coordinator.request, protocol, protocol.net.
 */
@NullMarked
package org.wolfepack.coordinator.membership;

import org.jspecify.annotations.NullMarked;
