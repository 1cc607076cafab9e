/**
 * Traces of tasks, and projections from them.
 *
 * <p>May use: io.text, protocol.
 */
@NullMarked
package org.wolfepack.coordinator.trace;

import org.jspecify.annotations.NullMarked;
