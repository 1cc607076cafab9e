/**
 * The solve command.
 *
 * <p>May use: cli.answer, cli.console, cli.options, cli.remote, cli.web, coordinator,
 * coordinator.request, hosting, io.text, parallel, problem, settings.
 */
@NullMarked
package org.wolfepack.cli.solve;

import org.jspecify.annotations.NullMarked;
