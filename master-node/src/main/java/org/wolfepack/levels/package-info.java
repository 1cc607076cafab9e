/**
 * Serving the most: a search for each level of the objective, in turn.
 *
 * <p>May use: coordinator, coordinator.machines, coordinator.request, formulation, io.text, model,
 * node, parallel, plugin, problem, protocol, protocol.net, search.
 */
@NullMarked
package org.wolfepack.levels;

import org.jspecify.annotations.NullMarked;
