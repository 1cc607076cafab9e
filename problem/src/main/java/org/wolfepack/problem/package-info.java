/**
 * The model of a routing problem, and the verifier of its solutions.
 *
 * <p>May use: nothing else.
 */
@NullMarked
package org.wolfepack.problem;

import org.jspecify.annotations.NullMarked;
