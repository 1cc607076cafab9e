/**
 * One running solve: the actor that routes messages and decides when it ends.
 *
 * <p>May use: coordinator.machines, coordinator.membership, coordinator.request,
 * coordinator.scheduling, coordinator.simulation, coordinator.store, coordinator.trace,
 * coordinator.tree, hosting, io.text, model, numeric, parallel, plugin, protocol, protocol.net,
 * search, settings, worker.
 */
@NullMarked
package org.wolfepack.coordinator;

import org.jspecify.annotations.NullMarked;
