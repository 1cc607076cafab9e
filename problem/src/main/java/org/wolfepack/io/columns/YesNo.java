package org.wolfepack.io.columns;

import java.util.regex.Pattern;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.Token;

/** The ways in which a cell says yes or no. */
public final class YesNo {
  private static final Pattern YES =
      Pattern.compile("1|1 0+|x|y|t|yes|true|si|sim|ja|oui|wahr|vrai|verdadero");
  private static final Pattern NO =
      Pattern.compile("0|0 0+|n|f|no|nao|false|nein|non|falsch|faux|falso");

  private YesNo() {}

  public static boolean isYes(Token cell) {
    return cell.text().matches("[✓✔]") || says(YES, cell);
  }

  public static boolean isNo(Token cell) {
    return says(NO, cell);
  }

  public static boolean isEither(Token cell) {
    return isYes(cell) || isNo(cell);
  }

  private static boolean says(Pattern answer, Token cell) {
    return !cell.text().startsWith("-") && answer.matcher(Headings.words(cell.text())).matches();
  }
}
