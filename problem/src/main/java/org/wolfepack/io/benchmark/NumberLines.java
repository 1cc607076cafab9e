package org.wolfepack.io.benchmark;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/** A file that is rows of numbers between blanks, with nothing to mark a missing one. */
public final class NumberLines {
  final TextFile text;
  private Token last;

  public NumberLines(TextFile text) {
    this.text = text;
    last = Token.of(text.path());
  }

  public static List<Token> words(Token line) {
    return Stream.of(line.text().strip().split("\\s+"))
        .map(word -> NumberStyle.decimalOnly(line.with(word)))
        .toList();
  }

  public static boolean areNumbers(Token line, int count) {
    List<Token> words = words(line);
    return words.size() == count && words.stream().allMatch(Token::isNumber);
  }

  /** The next line that is not blank; null at the end. */
  public @Nullable Token nextLine() {
    for (Token line; (line = text.next()) != null; ) {
      if (line.text().isBlank()) continue;
      last = line;
      return line;
    }
    return null;
  }

  /**
   * The next row, which must have from {@code least} to {@code most} values; {@code what} names it.
   */
  List<Token> next(int least, int most, String what) {
    Token line = nextLine();
    if (line == null) throw last.refuse("the file ends before " + what + "." + VrplibFile.CUT_OFF);
    return row(line, least, most, what);
  }

  public Token single(String what) {
    return next(1, 1, what).get(0);
  }

  List<List<Token>> rows(int count, int least, int most, String what) {
    return Stream.generate(() -> next(least, most, what)).limit(count).toList();
  }

  public static List<Token> row(Token line, int least, int most, String what) {
    List<Token> words = words(line);
    if (words.size() < least || words.size() > most)
      throw line.refuse("%s needs %s values, but this line has %s.", what, least, words.size());
    return words;
  }

  void requireEnd() {
    Token line = nextLine();
    if (line != null && !line.text().strip().equalsIgnoreCase("EOF"))
      throw line.refuse("the file goes on beyond the size that its first line gives.");
  }
}
