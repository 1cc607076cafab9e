/** Bin packing as a plug-in. Start at {@link org.wolfepack.examples.binpacking.BinPacking}. */
@NullMarked
package org.wolfepack.examples.binpacking;

import org.jspecify.annotations.NullMarked;
