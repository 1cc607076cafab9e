/**
 * A solve from its files to its result in every form, wherever it runs.
 *
 * <p>May use: cli.console, cli.options, cli.plot, cli.report, coordinator, coordinator.request,
 * formulation, hosting, io, io.draft, io.plan, io.replan, io.text, io.vroom, levels, model, plugin,
 * problem, search, settings, thesis.sets.
 */
@NullMarked
package org.wolfepack.cli.answer;

import org.jspecify.annotations.NullMarked;
