/**
 * The options that commands share.
 *
 * <p>May use: cli.console, coordinator.request, hosting, io, io.draft, io.options, io.replan,
 * io.text, node, plugin, problem, protocol, search, settings, thesis, thesis.arcs,
 * thesis.stochastic.
 */
@NullMarked
package org.wolfepack.cli.options;

import org.jspecify.annotations.NullMarked;
