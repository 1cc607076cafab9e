package org.wolfepack.heuristic;

import org.wolfepack.problem.TimeCosts;

/**
 * What only the segments of a {@link SearchModel#detailed} model know of a vehicle.
 *
 * @param distances its own legs, as is {@code times}
 * @param timeCosts for each whole unit of time
 * @param capacities by dimension of load
 */
record SearchTerms(
    double[] distances,
    long[] times,
    double distanceCost,
    TimeCosts timeCosts,
    long[] capacities,
    int maxStops,
    long maxDriving) {}
