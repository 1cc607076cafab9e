/**
 * Open nodes in memory and on disk, and the checkpoint format.
 *
 * <p>May use: io.text, model, plugin, protocol, search.
 */
@NullMarked
package org.wolfepack.coordinator.store;

import org.jspecify.annotations.NullMarked;
