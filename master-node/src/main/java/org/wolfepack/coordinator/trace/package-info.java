/**
 * Traces of tasks.
 *
 * <p>May use: coordinator.request, io.text, protocol, search.
 */
@NullMarked
package org.wolfepack.coordinator.trace;

import org.jspecify.annotations.NullMarked;
