/**
 * The bench command.
 *
 * <p>May use: cli.console, cli.options, cli.peer, coordinator.request, io, problem, search.
 */
@NullMarked
package org.wolfepack.cli.bench;

import org.jspecify.annotations.NullMarked;
