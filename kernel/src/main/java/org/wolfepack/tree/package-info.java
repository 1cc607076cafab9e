/**
 * The loop that solves one node, with strong branching and diving. Start at {@link
 * org.wolfepack.tree.NodeLoop}.
 *
 * <p>May use: lp, master, numeric, parallel, plugin, search, settings.
 */
@NullMarked
package org.wolfepack.tree;

import org.jspecify.annotations.NullMarked;
