/**
 * A simplex for small LPs with dense rows.
 *
 * <p>May use: lp, parallel, plugin.
 */
@NullMarked
package org.wolfepack.lp.dense;

import org.jspecify.annotations.NullMarked;
