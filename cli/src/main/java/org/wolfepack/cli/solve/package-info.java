/**
 * The solve command and its outputs.
 *
 * <p>May use: cli.console, cli.options, cli.plot, cli.report, coordinator, coordinator.request,
 * formulation, io, io.draft, io.plan, io.text, problem, search, settings, thesis.sets.
 */
@NullMarked
package org.wolfepack.cli.solve;

import org.jspecify.annotations.NullMarked;
