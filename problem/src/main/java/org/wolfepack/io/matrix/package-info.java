/**
 * Distances and travel times from squares, lists and the replies of routing services.
 *
 * <p>May use: io.columns, io.draft, io.text, io.time, problem.
 */
@NullMarked
package org.wolfepack.io.matrix;

import org.jspecify.annotations.NullMarked;
