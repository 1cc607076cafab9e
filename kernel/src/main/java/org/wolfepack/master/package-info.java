/**
 * The restricted master LP and stabilised column generation.
 *
 * <p>May use: lp, lp.dense, model, numeric, parallel, plugin, search, settings.
 */
@NullMarked
package org.wolfepack.master;

import org.jspecify.annotations.NullMarked;
