package org.wolfepack.pricing.labelling;

import java.util.Map;

/**
 * How a {@link Guide}'s table was laid out, so that a checker can make its own.
 *
 * @param axis a {@link Resource#position}, as are the keys of {@code tolls}
 * @param spanToll that on the duration with its waiting
 */
public record GuideHint(
    int axis, int levels, int remembered, Map<Integer, Double> tolls, double spanToll) {}
