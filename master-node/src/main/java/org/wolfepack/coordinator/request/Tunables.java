package org.wolfepack.coordinator.request;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wolfepack.search.BuiltIn;
import org.wolfepack.settings.KernelTunables;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.settings.Tunable;

/** Every tunable and technique that users can set, by the names that they know. */
public final class Tunables {
  public static final List<Tunable> ALL =
      Stream.concat(
              BuiltIn.all().stream().map(BuiltIn::tunables),
              Stream.of(KernelTunables.ALL, ClusterTunables.ALL))
          .flatMap(List::stream)
          .toList();

  private Tunables() {}

  /** Sets a tunable, or throws {@link IllegalArgumentException} with a message for users. */
  public static Settings set(Settings settings, String key, double value) {
    for (Tunable tunable : ALL) {
      if (!tunable.key().equals(key)) continue;
      if (tunable.accepts(value)) return settings.with(tunable, value);
      throw new IllegalArgumentException(
          key + " must be " + range(tunable) + ", not " + plain(value) + ".");
    }
    throw new IllegalArgumentException(
        "there is no tunable \"" + key + "\". `wolfepack settings` lists them.");
  }

  /** Finds a technique, or throws {@link IllegalArgumentException} with a message for users. */
  public static Technique technique(String key) {
    List<String> keys = Arrays.stream(Technique.values()).map(Technique::key).toList();
    if (keys.contains(key)) return Technique.values()[keys.indexOf(key)];
    throw new IllegalArgumentException("\"" + key + "\" is none of " + String.join(", ", keys));
  }

  /** The names of what these settings change that would have no effect on a plug-in's problem. */
  public static List<String> onlyForRouting(Settings settings) {
    Set<Technique> general =
        Set.of(Technique.HEURISTIC, Technique.STRONG_BRANCHING, Technique.STABILISATION);
    return Stream.concat(
            settings.without().stream().filter(off -> !general.contains(off)).map(Technique::key),
            BuiltIn.all().stream()
                .flatMap(family -> family.tunables().stream())
                .filter(tunable -> settings.real(tunable) != tunable.defaultValue())
                .map(Tunable::key))
        .sorted()
        .toList();
  }

  /** The accepted values in words, such as "a whole number from 1 to 32". */
  public static String range(Tunable tunable) {
    String kind = tunable.whole() ? "a whole number" : "a number";
    return kind + " from " + plain(tunable.min()) + " to " + plain(tunable.max());
  }

  /** A value as users write it: no exponent and no trailing zeros. */
  public static String plain(double value) {
    if (!Double.isFinite(value)) return Double.toString(value);
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
