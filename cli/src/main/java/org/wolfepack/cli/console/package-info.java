/**
 * Standard streams, logging, signals and exit codes.
 *
 * <p>May use: parallel, problem.
 */
@NullMarked
package org.wolfepack.cli.console;

import org.jspecify.annotations.NullMarked;
