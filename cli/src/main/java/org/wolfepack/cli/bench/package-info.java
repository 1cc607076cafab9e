/**
 * The bench command.
 *
 * <p>May use: cli.console, cli.experiment, cli.options, cli.peer, cli.remote, coordinator.request,
 * hosting, io, io.options, io.plan, io.text, model, numeric, plugin, problem, search, settings.
 */
@NullMarked
package org.wolfepack.cli.bench;

import org.jspecify.annotations.NullMarked;
