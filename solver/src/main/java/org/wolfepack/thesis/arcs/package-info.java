/**
 * The thesis's two-index model, whole and decomposed by plans.
 *
 * <p>May use: edges, formulation, model, numeric, parallel, problem, search, settings, thesis,
 * thesis.sets.
 */
@NullMarked
package org.wolfepack.thesis.arcs;

import org.jspecify.annotations.NullMarked;
