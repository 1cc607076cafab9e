/**
 * Who takes part: admitting workers, their links, and the books on each.
 *
 * <p>May use: coordinator.request, parallel, protocol, protocol.net, search, settings.
 */
@NullMarked
package org.wolfepack.coordinator.membership;

import org.jspecify.annotations.NullMarked;
