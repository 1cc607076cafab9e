package org.wolfepack.problem;

import java.util.Set;

/**
 * A customer or a depot. Loads are in whole units, and times as the input gives them.
 *
 * @param ready the earliest start of service; at a depot, the earliest departure or arrival
 * @param due the latest; may be infinite
 * @param skills what a vehicle needs to serve it
 */
public record Site(
    String id,
    long demand,
    long volume,
    double ready,
    double due,
    double service,
    Set<String> skills) {}
