/**
 * What any reader knows of a problem before it is checked and assembled.
 *
 * <p>May use: io.text, io.time, problem.
 */
@NullMarked
package org.wolfepack.io.draft;

import org.jspecify.annotations.NullMarked;
