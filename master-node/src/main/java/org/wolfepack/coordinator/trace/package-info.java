/**
 * Traces of tasks, and projections from them.
 *
 * <p>May use: io.text, protocol, search.
 */
@NullMarked
package org.wolfepack.coordinator.trace;

import org.jspecify.annotations.NullMarked;
