/**
 * Reads and writes the JSON of VROOM.
 *
 * <p>May use: io.draft, io.plan, io.text, io.time, problem.
 */
@NullMarked
package org.wolfepack.io.vroom;

import org.jspecify.annotations.NullMarked;
