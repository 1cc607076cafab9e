/**
 * The statistics, tables and charts that compare the runs of a grid.
 *
 * <p>May use: cli.console, cli.plot, cli.report, coordinator.request, problem.
 */
@NullMarked
package org.wolfepack.cli.experiment;

import org.jspecify.annotations.NullMarked;
