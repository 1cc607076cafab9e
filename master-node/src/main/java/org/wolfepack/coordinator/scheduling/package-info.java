/**
 * Giving nodes and jobs to free threads, and trying lost ones again.
 *
 * <p>May use: coordinator.membership, coordinator.request, coordinator.store, coordinator.trace,
 * coordinator.tree, parallel, protocol, search, settings.
 */
@NullMarked
package org.wolfepack.coordinator.scheduling;

import org.jspecify.annotations.NullMarked;
