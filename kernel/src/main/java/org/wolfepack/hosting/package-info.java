/**
 * Runs the problem of a plug-in through the kernel, and checks what the plug-in returns.
 *
 * <p>May use: master, model, numeric, parallel, plugin, search, settings, tree.
 */
@NullMarked
package org.wolfepack.hosting;

import org.jspecify.annotations.NullMarked;
