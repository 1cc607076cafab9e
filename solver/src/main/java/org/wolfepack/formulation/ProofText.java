package org.wolfepack.formulation;

import java.util.Arrays;
import java.util.List;
import org.wolfepack.problem.Route;

/** Builds a certificate's text: words and whole numbers, each followed by a space. */
public final class ProofText {
  private byte[] bytes = new byte[1 << 10];
  private int length;

  public ProofText word(String word) {
    reserve(word.length());
    for (int at = 0; at < word.length(); at++) bytes[length++] = (byte) word.charAt(at);
    bytes[length++] = ' ';
    return this;
  }

  public ProofText number(long value) {
    reserve(20);
    if (value < 0) bytes[length++] = '-';
    long rest = Math.abs(value);
    int digits = 1;
    for (long power = 10; digits < 19 && power <= rest; power *= 10) digits++;
    for (int at = length + digits - 1; at >= length; at--, rest /= 10)
      bytes[at] = (byte) ('0' + rest % 10);
    length += digits;
    bytes[length++] = ' ';
    return this;
  }

  /** Exactly, as a mantissa and a power of two. */
  public ProofText real(double value) {
    int exponent =
        value == Math.rint(value) && Math.abs(value) < 0x1p53
            ? 0
            : Math.max(-1074, Math.getExponent(value) - 52);
    return number((long) Math.scalb(value, -exponent)).number(exponent);
  }

  public ProofText list(int... values) {
    number(values.length);
    for (int value : values) number(value);
    return this;
  }

  /** As the hexadecimal number with these bits. */
  public ProofText set(int... members) {
    int digits = 1;
    for (int member : members) digits = Math.max(digits, member / 4 + 1);
    reserve(digits);
    for (int member : members)
      bytes[length + digits - 1 - member / 4] |= (byte) (1 << (member % 4));
    for (int end = length + digits; length < end; length++)
      bytes[length] = (byte) Character.forDigit(bytes[length], 16);
    bytes[length++] = ' ';
    return this;
  }

  public ProofText sets(List<int[]> sets) {
    number(sets.size());
    sets.forEach(this::set);
    return this;
  }

  public ProofText route(Route route) {
    return number(route.type()).list(route.stops());
  }

  public ProofText endLine() {
    bytes[length - 1] = '\n';
    return this;
  }

  public byte[] toBytes() {
    return Arrays.copyOf(endLine().bytes, length);
  }

  private void reserve(int more) {
    if (length + more >= bytes.length)
      bytes = Arrays.copyOf(bytes, Math.addExact(length + more + 1, length / 2));
  }
}
