/**
 * Machines, threads and a network in counted time. They know nothing of the search that runs on
 * them.
 *
 * <p>May use: parallel.
 */
@NullMarked
package org.wolfepack.coordinator.simulation;

import org.jspecify.annotations.NullMarked;
