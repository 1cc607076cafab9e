/**
 * Arc fixing and route enumeration by reduced cost.
 *
 * <p>May use: formulation, master, numeric, parallel, pricing, pricing.labelling, problem,
 * settings.
 */
@NullMarked
package org.wolfepack.pricing.reduction;

import org.jspecify.annotations.NullMarked;
