/**
 * The thesis's worked example, the time-constrained shortest path, and its reader.
 *
 * <p>May use: io.text, lp, parallel, problem, search, settings, thesis.
 */
@NullMarked
package org.wolfepack.thesis.path;

import org.jspecify.annotations.NullMarked;
