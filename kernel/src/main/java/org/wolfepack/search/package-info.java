/**
 * What a tree search is to the coordinator: methods, nodes, bounds and the incumbent.
 *
 * <p>May use: model, numeric, parallel, plugin, settings.
 */
@NullMarked
package org.wolfepack.search;

import org.jspecify.annotations.NullMarked;
