/**
 * The public API for plug-ins: a problem of your own, or a node order, on Wolfepack's threads and
 * workers. Start at {@link org.wolfepack.plugin.Model}.
 *
 * <p>May use: nothing else.
 */
@NullMarked
package org.wolfepack.plugin;

import org.jspecify.annotations.NullMarked;
