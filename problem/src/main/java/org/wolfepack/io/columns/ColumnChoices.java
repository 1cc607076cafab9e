package org.wolfepack.io.columns;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.Token;

/** The headings that the user gave to roles. Each applies to whichever tables have it. */
public final class ColumnChoices {
  private final Map<String, String> headings;
  private final Set<String> found;

  public ColumnChoices(Map<String, String> headings) {
    this(headings, new HashSet<>());
  }

  private ColumnChoices(Map<String, String> headings, Set<String> found) {
    this.headings = headings;
    this.found = found;
  }

  /** The same choices, for a table to which that of this role does not apply. */
  public ColumnChoices without(ColumnRole role) {
    Map<String, String> rest = new HashMap<>(headings);
    rest.remove(role.key());
    return new ColumnChoices(rest, found);
  }

  /** The position of the role's chosen heading; -1 if there is none here. */
  public int position(ColumnRole role, List<Token> header) {
    String wanted = headings.get(role.key());
    if (wanted == null) return -1;
    List<String> texts = header.stream().map(Token::text).toList();
    int exact = texts.indexOf(wanted.strip());
    if (exact >= 0 || Headings.words(wanted).isEmpty()) return exact;
    return texts.stream().map(Headings::words).toList().indexOf(Headings.words(wanted));
  }

  /** Notes which choices a table's header meets. */
  public void meet(List<? extends ColumnRole> roles, List<Token> header) {
    roles.stream()
        .filter(role -> position(role, header) >= 0)
        .forEach(role -> found.add(role.key()));
  }

  /** Refuses a choice among these roles that no table has met, blaming this header. */
  public void requireMet(Predicate<String> roles, List<Token> header) {
    for (Map.Entry<String, String> choice : new TreeMap<>(headings).entrySet()) {
      if (found.contains(choice.getKey()) || !roles.test(choice.getKey())) continue;
      throw header
          .get(0)
          .refuse(
              "--column %s names %s, but the columns are %s."
                  .formatted(
                      choice.getKey(),
                      Token.quote(choice.getValue()),
                      Headings.quoted(header.stream())));
    }
  }
}
