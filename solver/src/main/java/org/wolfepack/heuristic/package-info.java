/**
 * The primal heuristic: hybrid genetic search with annealing, over segments that join.
 *
 * <p>May use: parallel, problem, search, settings.
 */
@NullMarked
package org.wolfepack.heuristic;

import org.jspecify.annotations.NullMarked;
