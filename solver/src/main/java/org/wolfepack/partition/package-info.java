/**
 * Set partitioning over listed routes by dynamic programming, exactly or as a beam search.
 *
 * <p>May use: formulation, master, numeric, parallel, pricing, problem, settings.
 */
@NullMarked
package org.wolfepack.partition;

import org.jspecify.annotations.NullMarked;
