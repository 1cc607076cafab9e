package org.wolfepack.cuts;

/**
 * A rounded capacity cut: routes enter {@code customers} at least {@code vehicles} times.
 *
 * @param customers in ascending order
 */
public record CapacityCut(int[] customers, int vehicles) {}
