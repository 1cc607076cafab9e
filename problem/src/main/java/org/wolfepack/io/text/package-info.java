/**
 * Text files as lines, cells and numbers that know their place; faults in them; JSON; atomic
 * writes.
 *
 * <p>May use: nothing else.
 */
@NullMarked
package org.wolfepack.io.text;

import org.jspecify.annotations.NullMarked;
