package org.wolfepack.lp;

import org.jspecify.annotations.Nullable;

/**
 * How an integer solve ended.
 *
 * @param values the best solution found within the cutoff, if any
 * @param complete whether the search was exhausted, so that nothing better exists
 */
public record IntegerResult(double @Nullable [] values, boolean complete) {}
