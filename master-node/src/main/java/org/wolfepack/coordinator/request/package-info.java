/**
 * What a solve is asked, and what it answers.
 *
 * <p>May use: heuristic, problem, protocol, search, settings, thesis.
 */
@NullMarked
package org.wolfepack.coordinator.request;

import org.jspecify.annotations.NullMarked;
