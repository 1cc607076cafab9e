package org.wolfepack.master;

/**
 * Columns of one type whose reduced costs were close to zero, packed end to end since there are
 * thousands. Column c is {@code items[starts[c]]} up to {@code items[starts[c + 1]]}.
 */
public record NearColumns(int type, char[] items, int[] starts) {}
