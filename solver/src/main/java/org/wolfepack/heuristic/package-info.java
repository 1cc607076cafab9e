/**
 * The primal heuristic: hybrid genetic search with annealing, over segments that join.
 *
 * <p>May use: formulation, parallel, problem, settings.
 */
@NullMarked
package org.wolfepack.heuristic;

import org.jspecify.annotations.NullMarked;
