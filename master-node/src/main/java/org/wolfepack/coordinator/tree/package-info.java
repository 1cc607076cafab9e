/**
 * The search tree, which is the proof so far, and when it is saved.
 *
 * <p>May use: coordinator.request, coordinator.store, coordinator.trace, hosting, io.text, model,
 * parallel, plugin, protocol, search, settings.
 */
@NullMarked
package org.wolfepack.coordinator.tree;

import org.jspecify.annotations.NullMarked;
