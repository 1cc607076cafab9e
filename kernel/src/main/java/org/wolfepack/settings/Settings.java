package org.wolfepack.settings;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What steers one solve.
 *
 * @param overrides tunables that differ from their defaults, by key
 * @param certifying whether every step is recorded for a certificate
 */
public record Settings(
    Map<String, Double> overrides, Set<Technique> without, long seed, boolean certifying) {
  public static final Settings DEFAULTS = new Settings(Map.of(), Set.of(), 1, false);

  public Settings {
    overrides = Map.copyOf(overrides);
    without = Set.copyOf(without);
  }

  public double real(Tunable tunable) {
    return overrides.getOrDefault(tunable.key(), tunable.defaultValue());
  }

  public int count(Tunable tunable) {
    return (int) real(tunable);
  }

  public boolean isOn(Tunable tunable) {
    return real(tunable) > 0;
  }

  public boolean uses(Technique technique) {
    return !without.contains(technique);
  }

  public Settings with(Tunable tunable, double value) {
    if (!tunable.accepts(value)) {
      throw new IllegalArgumentException(tunable.key() + " cannot be " + value);
    }
    Map<String, Double> changed = new HashMap<>(overrides);
    changed.put(tunable.key(), value);
    return new Settings(changed, without, seed, certifying);
  }

  public Settings switchingOff(Collection<Technique> techniques) {
    Set<Technique> off = new HashSet<>(without);
    off.addAll(techniques);
    return new Settings(overrides, off, seed, certifying);
  }

  public Settings withSeed(long other) {
    return new Settings(overrides, without, other, certifying);
  }

  public Settings certified() {
    return new Settings(overrides, without, seed, true);
  }

  /** A tunable that is given in millions of steps of work. */
  public long work(Tunable millions) {
    return (long) (real(millions) * 1e6);
  }
}
