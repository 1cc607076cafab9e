package org.wolfepack.pricing.labelling;

import java.util.Map;

/**
 * How a {@link Chart} was laid out, so that a checker can make its own.
 *
 * @param axis a {@link Resource#position}, as are the keys of {@code tolls}
 * @param levels those of each shift
 */
public record GuideHint(
    int axis, int shifts, int levels, int remembered, Map<Integer, Double> tolls) {}
