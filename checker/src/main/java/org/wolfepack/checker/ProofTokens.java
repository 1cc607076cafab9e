package org.wolfepack.checker;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.BitSet;
import org.wolfepack.io.text.InputException;

/** The words and whole numbers of a certificate's text. Whatever is malformed is refused. */
final class ProofTokens {
  private static final int LONGEST_WORD = 4096;

  /** No step may take more text than this, so that a false count cannot fill the heap. */
  private static final long LONGEST_STEP = Runtime.getRuntime().maxMemory() / 32;

  private final Path file;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private final byte[] word = new byte[LONGEST_WORD];
  private int at;
  private int end;
  private long before;
  private long stepStart;
  private int line = 1;
  private int wordLine = 1;

  ProofTokens(Path file, InputStream in) {
    this.file = file;
    this.in = in;
  }

  int line() {
    return wordLine;
  }

  long position() {
    return before + at;
  }

  void beginStep() {
    stepStart = position();
  }

  InputException malformed(String reason) {
    return new InputException(file, wordLine, "the certificate is damaged: " + reason + ".");
  }

  /** Empty at the end of the text. */
  String word() throws IOException {
    return new String(word, 0, scan(), StandardCharsets.US_ASCII);
  }

  void expect(String wanted) throws IOException {
    if (!word().equals(wanted)) throw malformed("\"" + wanted + "\" is missing");
  }

  long number() throws IOException {
    int length = scan();
    int first = length > 0 && word[0] == '-' ? 1 : 0;
    if (length == first || length - first > 18) throw malformed("a number is missing or too long");
    long value = 0;
    for (int digit = first; digit < length; digit++) {
      if (word[digit] < '0' || word[digit] > '9') throw malformed("a number is missing");
      value = 10 * value + (word[digit] - '0');
    }
    return first == 0 ? value : -value;
  }

  int number(int least, int most) throws IOException {
    long value = number();
    if (value < least || value > most)
      throw malformed(value + " is not between " + least + " and " + most);
    return (int) value;
  }

  /** Two numbers m and e, for m times 2 to the e. */
  double real() throws IOException {
    long mantissa = number();
    double value = Math.scalb((double) mantissa, number(-1074, 1023));
    if (Math.abs(mantissa) > 1L << 53 || Double.isInfinite(value))
      throw malformed("a real number is out of range");
    return value;
  }

  /** A count of at most {@code longest}, and so many numbers. */
  int[] list(int longest, int least, int most) throws IOException {
    int[] values = new int[number(0, longest)];
    for (int item = 0; item < values.length; item++) values[item] = number(least, most);
    return values;
  }

  long[] numbers(int count) throws IOException {
    long[] values = new long[count];
    for (int item = 0; item < count; item++) values[item] = number();
    return values;
  }

  /** A hexadecimal number, whose bits are the members. */
  BitSet set(int least, int most) throws IOException {
    int length = scan();
    long[] words = new long[length / 16 + 1];
    for (int place = 0; place < length; place++) {
      long digit = Character.digit(word[length - 1 - place], 16);
      if (digit < 0) throw malformed("a set is not hexadecimal");
      words[place / 16] |= digit << (place % 16 * 4);
    }
    BitSet set = BitSet.valueOf(words);
    if (length == 0 || set.length() > most + 1 || set.previousSetBit(least - 1) >= 0)
      throw malformed("a set has a member that is not between " + least + " and " + most);
    return set;
  }

  private int scan() throws IOException {
    int next = read();
    while (next == ' ' || next == '\n') next = read();
    wordLine = line;
    int length = 0;
    for (; next >= 0 && next != ' ' && next != '\n'; next = read()) {
      if (length == LONGEST_WORD) throw malformed("a word is too long");
      word[length++] = (byte) next;
    }
    return length;
  }

  private int read() throws IOException {
    if (at == end) {
      if (position() - stepStart > LONGEST_STEP)
        throw new InputException(
            file, line, "a step is too large for this heap. Give Java more with -Xmx.");
      before += end;
      at = 0;
      end = in.readNBytes(buffer, 0, buffer.length);
      if (end == 0) return -1;
    }
    if (buffer[at] == '\n' && line < Integer.MAX_VALUE) line++;
    return buffer[at++] & 0xff;
  }
}
