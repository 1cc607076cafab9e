/**
 * The thesis's rows on small sets of customers, and their separation.
 *
 * <p>May use: cuts, formulation, model, numeric, parallel, plugin, problem, search, settings,
 * thesis.
 */
@NullMarked
package org.wolfepack.thesis.sets;

import org.jspecify.annotations.NullMarked;
