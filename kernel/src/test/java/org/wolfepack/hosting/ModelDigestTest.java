package org.wolfepack.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ModelDigestTest {
  private record Held(Set<String> names, Map<String, int[]> sizes, List<Double> costs) {}

  private static byte[] digest(List<String> names, int size, Double... costs) {
    Map<String, int[]> sizes = new LinkedHashMap<>();
    names.forEach(name -> sizes.put(name, new int[] {name.length(), size}));
    return ModelDigest.of(new Held(new LinkedHashSet<>(names), sizes, List.of(costs)));
  }

  @Test
  void ignoresTheOrderOfSetsAndMapsAndNothingElse() {
    byte[] first = digest(List.of("a", "bb"), 1, 2.0, 3.0);
    assertThat(digest(List.of("bb", "a"), 1, 2.0, 3.0)).isEqualTo(first);
    assertThat(digest(List.of("a", "bc"), 1, 2.0, 3.0)).isNotEqualTo(first);
    assertThat(digest(List.of("a", "bb"), 2, 2.0, 3.0)).isNotEqualTo(first);
    assertThat(digest(List.of("a", "bb"), 1, 3.0, 2.0)).isNotEqualTo(first);
  }
}
