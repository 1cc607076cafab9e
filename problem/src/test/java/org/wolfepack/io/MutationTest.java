package org.wolfepack.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.VehicleOptions;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Obstacles;

/** A damaged file gives a sound instance or a clean refusal, and nothing else. */
class MutationTest extends InFolder {
  private static final int ROUNDS = Integer.getInteger("wolfepack.mutations", 400);
  private static final List<String> SPLINTERS =
      List.of(
          "\n",
          "\r",
          " ",
          "\t",
          ",",
          ";",
          ":",
          "\"",
          "-",
          ".",
          "0",
          "-1",
          "7",
          "1,234",
          "1.234",
          "1e999",
          "1e-999",
          "NaN",
          "99999999999999999999",
          "2147483647",
          "%s",
          "\0",
          "\uFEFF",
          "é",
          "EOF",
          "depot",
          "\nDISTANCE 9\n",
          "\nVEHICLES 1\n",
          "\nDEPOT_SECTION\n",
          "\nSERVICE_TIME_SECTION\n",
          ",,,\n");

  @Test
  void coordinates() {
    mutate(
        Samples.VRP,
        file -> assertSound(InstanceReader.read(file, ReadOptions.DEFAULTS).instance()));
  }

  @Test
  void explicitWeights() {
    String weights =
        "EXPLICIT\nEDGE_WEIGHT_FORMAT: LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0 1 0 2 3 0\n4 5 6 0";
    mutate(
        Samples.VRP.replace("EUC_2D", weights),
        file -> assertSound(InstanceReader.read(file, ReadOptions.DEFAULTS).instance()));
  }

  @Test
  void customers() {
    mutate(
        Samples.CSV,
        file -> assertSound(InstanceReader.read(file, Samples.CAPACITY_10).instance()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0;1;2;3\n4;0;5;6,5\n7;8;0;9\n1;2;3;0\n",
        "from,to,km\n1,2,5\n1,3,5\n1,4,2\n2,3,1\n2,4,1\n3,4,1\n",
        ",1,2,3,4\n1,0,1,2,3\n2,4,0,5,6\n3,7,8,0,9\n4,1,2,3,0\n"
      })
  void matrix(String clean) {
    Path instance = samples.save("a.vrp", Samples.VRP);
    mutate(
        clean,
        file ->
            assertSound(
                InstanceReader.read(instance, ReadOptions.DEFAULTS.withMatrix(file)).instance()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        BenchmarkLayoutTest.SOLOMON,
        BenchmarkLayoutTest.CORDEAU,
        BenchmarkLayoutTest.GOLDEN,
        BenchmarkLayoutTest.VEHICLES,
        "name,x,y,demand,window,service\nDepot,0,0,0,7:00-18:00,\nAna,3,4,1,8am - 9:30,5 min\nAna,3,4,2,,0:10\n"
      })
  void richInstances(String clean) {
    ReadOptions options =
        Samples.CAPACITY_10.with(
            new VehicleOptions(null, null, 30.0, null, null, null, null, false));
    mutate(
        clean,
        file ->
            assertThat(Obstacles.find(InstanceReader.read(file, options).instance()))
                .doesNotContain(""));
  }

  @Test
  void fleet() {
    Path stops = samples.save("a.csv", Samples.CSV);
    mutate(
        "type,count,capacity,start,end,fixed cost,ready,due,skills\na,1,10,Depot,open,3,5,90,x y\nb,,7.5,,,,,,\n",
        file ->
            assertThat(
                    InstanceReader.read(
                            stops,
                            ReadOptions.DEFAULTS.with(VehicleOptions.NONE.withFiles(file, null)))
                        .instance()
                        .typeCount())
                .isPositive());
  }

  @Test
  void json() {
    Path stops = samples.save("a.csv", "name,lat,lon,demand\nDepot,1,1,0\nAna,1.1,1,1\n");
    mutate(
        "{\"distances\":[[0,5.5],[7,0]],\"sources\":[{\"location\":[1,1]},{\"location\":[1,1.1]}]}",
        file ->
            assertSound(
                InstanceReader.read(stops, Samples.CAPACITY_10.withMatrix(file)).instance()));
  }

  @Test
  void plan() {
    Path instance = samples.save("a.vrp", BenchmarkLayoutTest.VEHICLES);
    mutate(
        "route,order,stop,vehicle\n1,1,3,1\n1,2,1,1\n2,1,4,2\n2,2,2,2\n",
        file ->
            assertThat(Verification.of(instance, ReadOptions.DEFAULTS, file).lines()).isNotEmpty());
  }

  @Test
  void solution() {
    Path instance = samples.save("a.vrp", Samples.VRP);
    mutate(
        Samples.SOLUTION,
        file ->
            assertThat(Verification.of(instance, ReadOptions.DEFAULTS, file).lines()).isNotEmpty());
  }

  private void mutate(String clean, Consumer<Path> reader) {
    Random random = new Random(clean.hashCode());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      // One character per byte, so that edits can break the encoding too.
      StringBuilder bytes = new StringBuilder(asBytes(clean));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) damage(bytes, random);
      Path file = samples.save("mutant", bytes.toString().getBytes(ISO_8859_1));
      try {
        reader.accept(file);
      } catch (InputException refusal) {
        refused++;
        assertThat(refusal.getMessage()).startsWith(file + ":");
        String reason =
            refusal
                .getMessage()
                .substring(file.toString().length())
                .replaceFirst("^(:\\d+)?: ", "");
        assertThat(reason).isNotBlank().doesNotContain("null", "\n");
      } catch (RuntimeException | AssertionError crash) {
        throw new AssertionError("on this file:\n" + bytes, crash);
      }
    }
    assertThat(refused).as("both outcomes occur").isBetween(ROUNDS / 50, ROUNDS - ROUNDS / 50);
  }

  private static String asBytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  private static void damage(StringBuilder bytes, Random random) {
    int from = random.nextInt(bytes.length() + 1);
    int to = Math.min(bytes.length(), from + random.nextInt(random.nextBoolean() ? 3 : 30));
    String splinter = asBytes(SPLINTERS.get(random.nextInt(SPLINTERS.size())));
    switch (random.nextInt(6)) {
      case 0 -> bytes.delete(from, to);
      case 1 -> bytes.insert(random.nextInt(bytes.length() + 1), bytes.substring(from, to));
      case 2 -> bytes.insert(from, (char) random.nextInt(256));
      case 3 -> bytes.setLength(from);
      case 4 -> bytes.insert(from, splinter);
      default -> bytes.replace(from, to, splinter);
    }
  }

  private static void assertSound(Instance instance) {
    assertThat(Arrays.stream(instance.costs()))
        .allMatch(cost -> cost >= 0 && (cost <= 1e13 || cost == Instance.FORBIDDEN));
    assertThat(Arrays.stream(instance.demands().amounts())).allMatch(demand -> demand >= 0);
    assertThat(instance.demand(0)).isZero();
    assertThat(instance.capacity()).isPositive();
    assertThat(instance.ids()).doesNotHaveDuplicates();
  }
}
