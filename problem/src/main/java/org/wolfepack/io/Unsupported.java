package org.wolfepack.io;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Names the constraints that we do not model. Ignoring one would answer another question. */
final class Unsupported {
  private record Feature(String name, Pattern sign) {
    Feature(String name, String sign) {
      this(name, Pattern.compile("\\b(" + sign + ")\\b"));
    }
  }

  /** Matched against a keyword, a TYPE or a column's heading, in lower-case words. */
  private static final List<Feature> FEATURES =
      List.of(
          new Feature(
              "time windows",
              "windows?|tw|tw ?(start|end|open|close|early|late)|\\w*vrptw|\\w*(tsp|pdp)tw|timewindows?"
                  + "|(ready|due|release|start|end|open|close|opening|closing) ?times?|due ?date"
                  + "|earliest|latest|deadline|^(ready|due|opens?|closes?)$|ventana|zeitfenster"
                  + "|(time|deliver|delivery) (from|to|by|before|after)|opening hours"),
          new Feature("several depots", "mdvrp|mdcvrp|depots|vehicles? depot"),
          new Feature("backhauls", "back ?hauls?|line ?hauls?|c?vrpm?b"),
          new Feature("pickups", "pick ?ups?|\\w*vrpm?s?pd\\w*|pdp"),
          new Feature(
              "mixed fleets",
              "hf?c?vrp|capacity section|capacities|vehicle (types?|kinds?|section)|fixed costs?"
                  + "|allowed (clients|vehicles)|vehicles \\w+ .*section"),
          new Feature("optional customers", "prizes?|pcvrp\\w*"),
          new Feature("open routes", "oc?vrp"),
          new Feature("fixed edges", "fixed edges"),
          new Feature("incomplete graphs", "edge data"));

  private static final Set<String> TYPES =
      Set.of("CVRP", "ACVRP", "DCVRP", "ADCVRP", "DVRP", "VRP");

  private Unsupported() {}

  /** The unsupported feature that a name stands for, if any. */
  static Optional<String> feature(String name) {
    String words = name.toLowerCase(Locale.ROOT).replace('_', ' ');
    return FEATURES.stream()
        .filter(f -> f.sign.matcher(words).find())
        .map(Feature::name)
        .findFirst();
  }

  static String asksFor(String subject, String feature) {
    return subject + " asks for " + feature + ", which Wolfepack does not model.";
  }

  static String keyword(String key) {
    return feature(key)
        .map(feature -> asksFor(key, feature))
        .orElse(
            "unknown keyword %s. It could be a constraint, so it is not ignored: remove it if it is none."
                .formatted(Token.quote(key)));
  }

  static void checkType(Token type) {
    String word = type.text().split("[\\s(]", 2)[0].toUpperCase(Locale.ROOT);
    if (TYPES.contains(word)) return;
    throw type.refuse(
        feature(word)
            .map(feature -> asksFor("TYPE " + word, feature))
            .orElse("TYPE " + type.quoted() + " is not supported; expected CVRP or ACVRP."));
  }

  static InputException tooLarge(Token where) {
    return where.refuse(
        "the instance is too large: the limit is " + InstanceReader.MAX_CUSTOMERS + " customers.");
  }
}
