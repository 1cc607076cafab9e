package org.wolfepack.io.draft;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.wolfepack.io.text.Headings;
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
          new Feature("backhauls", "back ?hauls?|line ?hauls?|c?vrpm?b(tw)?"),
          new Feature("pickups", "pick ?ups?|\\w*vrpm?s?pd\\w*|pdp(tw)?"),
          new Feature(
              "split deliveries", "sdvrp\\w*|split deliver(y|ies)|splittable|(allow|can) split"),
          new Feature(
              "optional customers",
              "prizes?|pcvrp\\w*|optional|(drop|skip|unserved) (penalty|cost)|mutually exclusive"),
          new Feature("breaks", "breaks?|lunch|rest (time|period)"),
          new Feature("release times", "release ?(times?|dates?)"),
          new Feature("several trips of one vehicle", "reloads?|mtvrp\\w*"),
          new Feature("vehicles that only some customers allow", "allowed (clients|vehicles)"),
          new Feature("fixed edges", "fixed edges"),
          new Feature("incomplete graphs", "edge data"));

  /** Matched against the whole of a heading. They only put a name to a column that is refused. */
  private static final List<Feature> OF_STOPS =
      List.of(
          new Feature("pickups", "(returns?|collections?)( \\w+)?"),
          new Feature("optional customers", "(\\w+ )?(penalty|priority)( \\w+)?"),
          new Feature(
              "vehicles that only some customers allow",
              "((assigned|required|preferred) )?(vehicle|truck|van|driver)( (id|name|type))?"));

  private static final List<Feature> OF_VEHICLES =
      List.of(
          new Feature("a cost per hour", "hourly (cost|rate)|(cost|rate) per hour"),
          new Feature("a limit on a route's stops", "max(imum)? stops"),
          new Feature("a limit on driving time", "max(imum)? driving( \\w+)?"));

  private static final Pattern PICKUP =
      Pattern.compile("pick ?ups?|collect(ions?)?|returns?|back ?haul|abholung|recogida");

  private static final Pattern TYPES =
      Pattern.compile("A?D?C?VRP|(MD)?(HF?)?O?C?VRP(TW)?|A?TSP(TW)?");

  private Unsupported() {}

  /** The unsupported feature that a name stands for, if any. */
  private static Optional<String> feature(String name) {
    String words = name.toLowerCase(Locale.ROOT).replace('_', ' ');
    return first(FEATURES, sign -> sign.matcher(words).find());
  }

  private static Optional<String> first(List<Feature> features, Predicate<Pattern> fits) {
    return features.stream().filter(each -> fits.test(each.sign)).map(Feature::name).findFirst();
  }

  /** The unsupported feature that a heading, as words, stands for. */
  public static Optional<String> column(String heading, boolean ofFleet) {
    List<Feature> own = ofFleet ? OF_VEHICLES : OF_STOPS;
    return first(own, sign -> sign.matcher(heading).matches()).or(() -> feature(heading));
  }

  /** Whether a cell such as "collection" makes its stop a pickup. */
  public static boolean isPickup(Token cell) {
    return PICKUP.matcher(Headings.words(cell.text())).matches();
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
        "TYPE %s is not supported; expected one such as CVRP, ACVRP, VRPTW, MDVRP, HFVRP or TSP.",
        type);
  }

  public static InputException tooLarge(Token where) {
    return where.refuse(
        "the instance is too large: the limit is " + Draft.MAX_CUSTOMERS + " customers.");
  }
}
