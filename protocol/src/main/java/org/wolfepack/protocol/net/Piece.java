package org.wolfepack.protocol.net;

/**
 * Some of what one part of a job gives another. It goes straight there, and may be lost.
 *
 * @param solve its number in the {@link org.wolfepack.protocol.Mail}
 * @param task the receiver's
 * @param from the sender's part
 * @param number how many pieces it has sent that receiver before
 * @param last whether it ends a message
 */
public record Piece(long solve, long task, int from, int number, boolean last, long[] values) {
  public static final int MOST_VALUES = 1 << 17;
}
