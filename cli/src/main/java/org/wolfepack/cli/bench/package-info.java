/**
 * The bench command.
 *
 * <p>May use: cli.console, cli.options, cli.peer, coordinator.request, io, io.options, io.plan,
 * io.text, numeric, problem, search.
 */
@NullMarked
package org.wolfepack.cli.bench;

import org.jspecify.annotations.NullMarked;
