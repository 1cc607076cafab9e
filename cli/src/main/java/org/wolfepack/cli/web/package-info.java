/**
 * The HTTP API and the live page, for a standing cluster or for one solve.
 *
 * <p>May use: cli.answer, cli.console, cli.options, coordinator, coordinator.machines,
 * coordinator.request, io.text, protocol, protocol.net, search.
 */
@NullMarked
package org.wolfepack.cli.web;

import org.jspecify.annotations.NullMarked;
