/**
 * The restricted master LP and stabilised column generation.
 *
 * <p>May use: formulation, lp, lp.dense, parallel, pricing, pricing.labelling, problem, search,
 * settings.
 */
@NullMarked
package org.wolfepack.master;

import org.jspecify.annotations.NullMarked;
