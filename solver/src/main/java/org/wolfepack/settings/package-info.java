/**
 * The engine's tunables and switchable techniques.
 *
 * <p>May use: nothing.
 */
@NullMarked
package org.wolfepack.settings;

import org.jspecify.annotations.NullMarked;
