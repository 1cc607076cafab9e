package org.wolfepack.io.draft;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;

/** Names the constraints that we do not model. Ignoring one would answer another question. */
public final class Unsupported {
  private record Feature(String name, Pattern sign) {
    Feature(String name, String sign) {
      this(name, Pattern.compile("\\b(" + sign + ")\\b"));
    }
  }

  /** Matched against a keyword, a TYPE or a column's heading, in lower-case words. */
  private static final List<Feature> FEATURES =
      List.of(
          new Feature(
              "pairs of pickup and delivery",
              "\\w*pdp(tw)?|pdtsp\\w*|pick ?up (address|location|lat\\w*|lon\\w*|lng|x|y)"),
          new Feature(
              "split deliveries", "sdvrp\\w*|split deliver(y|ies)|splittable|(allow|can) split"),
          new Feature("groups of which one stop is served", "mutually exclusive"),
          new Feature("breaks", "breaks?|lunch|rest (time|period)"),
          new Feature("release times", "release ?(times?|dates?)"),
          new Feature("several trips of one vehicle", "reloads?|mtvrp\\w*"),
          new Feature("fixed edges", "fixed edges"),
          new Feature("incomplete graphs", "edge data"));

  /** Headings that speak of a rule which we do model, under another heading or in another form. */
  private static final Pattern RULE =
      Pattern.compile(
          ".*\\b(pick ?ups?|back ?hauls?|line ?hauls?|prizes?|optional|penalty|priority|allowed)\\b.*|(returns?|collections?)( \\w+)?"
              + "|((assigned|required|preferred) )?(vehicle|truck|van|driver)( (id|name|type))?");

  private static final Pattern TYPES =
      Pattern.compile("A?D?C?VRP|(MD)?(HF?)?O?C?VRP(TW)?|A?TSP(TW)?|VRP(B|SPD|MPD)|PCVRP(TW)?");

  private Unsupported() {}

  /** The unsupported feature that a name stands for, if any. */
  public static Optional<String> feature(String name) {
    String words = name.toLowerCase(Locale.ROOT).replace('_', ' ');
    return FEATURES.stream()
        .filter(each -> each.sign.matcher(words).find())
        .map(Feature::name)
        .findFirst();
  }

  /** Whether a heading, as words, speaks of a rule, so that even text under it is not harmless. */
  public static boolean suggestsRule(String heading) {
    return RULE.matcher(heading).matches() || feature(heading).isPresent();
  }

  public static String asksFor(String subject, String feature) {
    return subject + " asks for " + feature + ", which Wolfepack does not model.";
  }

  /** Refuses a keyword by the feature that it stands for, or else as unknown. */
  public static InputException keyword(Token key) {
    Optional<String> feature = feature(key.text());
    if (feature.isPresent()) return key.refuse(asksFor(key.text(), feature.get()));
    return key.refuse(
        "unknown keyword %s. It could be a constraint, so it is not ignored: remove it if it is none.",
        key);
  }

  public static String typeWord(Token type) {
    return type.text().split("[\\s(]", 2)[0].toUpperCase(Locale.ROOT);
  }

  public static void checkType(Token type) {
    String word = typeWord(type);
    if (TYPES.matcher(word).matches()) return;
    Optional<String> feature = feature(word);
    if (feature.isPresent()) throw type.refuse(asksFor("TYPE " + word, feature.get()));
    throw type.refuse(
        "TYPE %s is not supported; expected one such as CVRP, ACVRP, VRPTW, MDVRP, HFVRP, VRPSPD, VRPB or TSP.",
        type);
  }

  public static InputException tooLarge(Token where) {
    return where.refuse(
        "the instance is too large: the limit is " + Draft.MAX_CUSTOMERS + " customers.");
  }
}
