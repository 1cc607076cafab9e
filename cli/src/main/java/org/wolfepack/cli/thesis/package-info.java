/**
 * The commands that repeat the thesis's experiments.
 *
 * <p>May use: cli.bench, cli.console, cli.options, cli.plot, coordinator, coordinator.request, io,
 * io.text, model, plugin, problem, search, settings, thesis, thesis.path, thesis.sets.
 */
@NullMarked
package org.wolfepack.cli.thesis;

import org.jspecify.annotations.NullMarked;
