/**
 * The standing cluster: its queue and its state folder.
 *
 * <p>May use: cli.answer, cli.console, cli.options, cli.web, coordinator, coordinator.machines,
 * coordinator.request, coordinator.store, hosting, io.text, parallel, problem, protocol,
 * protocol.net, search, settings.
 */
@NullMarked
package org.wolfepack.cli.serve;

import org.jspecify.annotations.NullMarked;
