/**
 * The processes of a cluster: admitting workers, their links, and lending them to solves.
 *
 * <p>May use: coordinator.membership, coordinator.request, hosting, parallel, protocol,
 * protocol.net, settings, worker.
 */
@NullMarked
package org.wolfepack.coordinator.machines;

import org.jspecify.annotations.NullMarked;
