/**
 * The messages between coordinator and workers, and their encoding.
 *
 * <p>May use: hosting, master, model, parallel, search, settings, tree.
 */
@NullMarked
package org.wolfepack.protocol;

import org.jspecify.annotations.NullMarked;
