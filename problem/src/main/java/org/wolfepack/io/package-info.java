/**
 * Readers and writers of instances and solutions.
 *
 * <p>May use: problem.
 */
@NullMarked
package org.wolfepack.io;

import org.jspecify.annotations.NullMarked;
