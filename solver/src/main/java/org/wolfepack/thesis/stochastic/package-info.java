/**
 * The thesis's master over routes with randomised pricing.
 *
 * <p>May use: formulation, lp, master, model, numeric, parallel, plugin, problem, search, settings,
 * thesis, thesis.sets.
 */
@NullMarked
package org.wolfepack.thesis.stochastic;

import org.jspecify.annotations.NullMarked;
