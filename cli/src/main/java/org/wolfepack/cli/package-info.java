/**
 * The entry point and the small commands.
 *
 * <p>May use: checker, cli.answer, cli.bench, cli.console, cli.options, cli.plot, cli.remote,
 * cli.report, cli.serve, cli.solve, cli.thesis, coordinator.request, coordinator.trace, hosting,
 * io, io.draft, io.plan, io.replan, io.text, problem, protocol, protocol.net, search, worker.
 */
@NullMarked
package org.wolfepack.cli;

import org.jspecify.annotations.NullMarked;
