/**
 * Bidirectional labelling for ng-routes, on threads or divided among processes.
 *
 * <p>May use: formulation, master, numeric, parallel, plugin, pricing, problem, settings.
 */
@NullMarked
package org.wolfepack.pricing.labelling;

import org.jspecify.annotations.NullMarked;
