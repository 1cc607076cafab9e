/**
 * The HTML report of a solve.
 *
 * <p>May use: cli.console, cli.plot, coordinator.request, io.draft, io.plan, model, problem,
 * search.
 */
@NullMarked
package org.wolfepack.cli.report;

import org.jspecify.annotations.NullMarked;
