/**
 * Wolfepack's public API, with {@link org.wolfepack.plugin}. Every other package is internal and
 * may change in any release.
 *
 * <p>Read or build a {@link org.wolfepack.api.Problem}, choose {@link org.wolfepack.api.Options},
 * and pass both to {@link org.wolfepack.api.Solve}. No method takes or returns null.
 *
 * <p>May use: checker, coordinator, coordinator.request, formulation, hosting, io, io.draft,
 * io.options, io.text, levels, model, node, plugin, problem, protocol, search, settings.
 */
@NullMarked
package org.wolfepack.api;

import org.jspecify.annotations.NullMarked;
