/**
 * The thesis's worked example, the time-constrained shortest path, and its reader.
 *
 * <p>May use: formulation, io.text, model, numeric, parallel, plugin, problem, search, settings,
 * thesis.
 */
@NullMarked
package org.wolfepack.thesis.path;

import org.jspecify.annotations.NullMarked;
