/**
 * The entry point and the small commands.
 *
 * <p>May use: checker, cli.bench, cli.console, cli.options, cli.remote, cli.serve, cli.solve,
 * cli.thesis, coordinator.trace, hosting, io, io.text, problem, protocol, protocol.net, search,
 * worker.
 */
@NullMarked
package org.wolfepack.cli;

import org.jspecify.annotations.NullMarked;
