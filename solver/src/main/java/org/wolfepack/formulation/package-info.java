/**
 * The master's columns, rows and duals, as values.
 *
 * <p>May use: problem.
 */
@NullMarked
package org.wolfepack.formulation;

import org.jspecify.annotations.NullMarked;
