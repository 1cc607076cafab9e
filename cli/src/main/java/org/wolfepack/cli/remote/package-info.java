/**
 * The clients of a standing cluster.
 *
 * <p>May use: cli.answer, cli.console, cli.options, cli.web, coordinator.request, hosting, io.text,
 * problem, search.
 */
@NullMarked
package org.wolfepack.cli.remote;

import org.jspecify.annotations.NullMarked;
