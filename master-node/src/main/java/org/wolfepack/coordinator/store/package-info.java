/**
 * Open nodes in memory and on disk, and the checkpoint format.
 *
 * <p>May use: edges, formulation, io.text, lp, master, node, pricing, problem, protocol, search.
 */
@NullMarked
package org.wolfepack.coordinator.store;

import org.jspecify.annotations.NullMarked;
