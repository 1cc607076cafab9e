/**
 * Times as people write them, and their conversion to one unit on one time line.
 *
 * <p>May use: io.text, problem.
 */
@NullMarked
package org.wolfepack.io.time;

import org.jspecify.annotations.NullMarked;
