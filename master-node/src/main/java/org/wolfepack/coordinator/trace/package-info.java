/**
 * The files that a search writes about itself: its trace, events, tree and master.
 *
 * <p>May use: coordinator.request, coordinator.store, io.text, model, problem, protocol, search.
 */
@NullMarked
package org.wolfepack.coordinator.trace;

import org.jspecify.annotations.NullMarked;
