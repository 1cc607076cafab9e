/**
 * The pricing subproblem: ng-sets, arcs, route pools and reduced costs.
 *
 * <p>May use: formulation, master, numeric, parallel, problem.
 */
@NullMarked
package org.wolfepack.pricing;

import org.jspecify.annotations.NullMarked;
