/**
 * The primal heuristic for vehicle types, depots and time: annealing over ruin and recreate.
 *
 * <p>May use: heuristic, parallel, problem, search, settings.
 */
@NullMarked
package org.wolfepack.heuristic.fleet;

import org.jspecify.annotations.NullMarked;
