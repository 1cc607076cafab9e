/**
 * The engine's tunables and switchable techniques.
 *
 * <p>May use: nothing else.
 */
@NullMarked
package org.wolfepack.settings;

import org.jspecify.annotations.NullMarked;
