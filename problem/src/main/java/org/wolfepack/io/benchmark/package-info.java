/**
 * The formats of public instances: VRPLIB and the plain layouts of numbers.
 *
 * <p>May use: io.draft, io.text, problem.
 */
@NullMarked
package org.wolfepack.io.benchmark;

import org.jspecify.annotations.NullMarked;
