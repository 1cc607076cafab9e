package org.wolfepack.node;

import java.util.List;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.pricing.NgSets;

/**
 * What one round of separation found.
 *
 * @param point the solution that it cuts off
 * @param ng the ng-sets from now on
 * @param slowsPricing whether the round may have to be taken back
 */
record CutRound(FractionalSolution point, List<Constraint> cuts, NgSets ng, boolean slowsPricing) {}
