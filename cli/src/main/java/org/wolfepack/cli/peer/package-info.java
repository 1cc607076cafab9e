/**
 * A CP-SAT model for bench to compare with.
 *
 * <p>May use: cli.console, cli.options, coordinator.request, io, io.text, problem, settings.
 */
@NullMarked
package org.wolfepack.cli.peer;

import org.jspecify.annotations.NullMarked;
