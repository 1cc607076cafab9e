package org.wolfepack.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.io.draft.InputDetails;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.TableOptions;
import org.wolfepack.io.plan.DayPlan;
import org.wolfepack.io.plan.PlanWorkbook;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.VehicleType;

/**
 * The two samples hold one problem, as openpyxl wrote it and as LibreOffice saved it with its
 * formulas worked out.
 */
class WorkbookTest extends InFolder {
  private static Path sample(String name) throws URISyntaxException {
    return Path.of(WorkbookTest.class.getResource(name).toURI());
  }

  @ParameterizedTest
  @ValueSource(strings = {"openpyxl.xlsx", "libreoffice.xlsx"})
  void stopsFleetAndMatricesComeFromOneFile(String name) throws URISyntaxException {
    LoadedInstance loaded = InstanceReader.read(sample(name), ReadOptions.DEFAULTS);
    RoutingModel model = loaded.instance().model();

    assertThat(model.sites())
        .containsExactly(
            new Site("Depot", 0, 0, 420, 1080, 0, Set.of()),
            new Site("700", 125, 0, 510, 570, 10, Set.of()),
            new Site("Café \"Sol\"", 30, 0, 0, Double.POSITIVE_INFINITY, 5, Set.of("cold")));
    assertThat(model.types())
        .extracting(VehicleType::name, VehicleType::capacity, VehicleType::maxDuration)
        .containsExactly(
            tuple("van", 200L, 480.0), tuple("cooler", 100L, Double.POSITIVE_INFINITY));
    assertThat(model.distances()).containsExactly(0, 5, 9, 6, 0, Instance.FORBIDDEN, 8, 3, 0);
    assertThat(model.time(2, 1)).isEqualTo(12);
    assertThat(loaded.notes()).anyMatch(note -> note.endsWith("not used: \"Notes\""));
  }

  @Test
  void aNameThatLooksLikeAFormulaStaysText() throws IOException {
    Instance instance = samples.csv(Samples.CSV.replace("Market", "=1+1"));
    Path plan = samples.folder().resolve("plan.xlsx");
    Solution solution = Solution.of(instance, List.of(Route.of(1, 2), Route.of(3)));
    Files.write(
        plan,
        PlanWorkbook.bytes(
            DayPlan.of(instance, InputDetails.NONE, solution),
            List.of(List.of("Status", "optimal"))));

    assertThat(parts(plan).values())
        .anyMatch(xml -> xml.contains("=1+1"))
        .noneMatch(xml -> xml.contains("<f>"));
    assertThat(SolutionFile.readFeasible(plan, instance).cost()).isEqualTo(20);
  }

  @Test
  void anArchiveThatUnpacksToFarMoreIsRefused() throws Exception {
    Map<String, String> parts = parts(sample("openpyxl.xlsx"));
    parts.put("xl/worksheets/sheet1.xml", " ".repeat(40 << 20));
    assertThatThrownBy(() -> InstanceReader.read(zip(parts), ReadOptions.DEFAULTS))
        .hasMessageContaining("unpacks to too much");
  }

  @Test
  void noExternalEntityIsLoaded() throws Exception {
    Path secret = samples.save("secret.txt", "Leaked");
    Map<String, String> parts = parts(sample("libreoffice.xlsx"));
    parts.compute(
        "xl/sharedStrings.xml",
        (name, xml) ->
            xml.replace(
                    "<sst", "<!DOCTYPE sst [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]><sst")
                .replace(">Depot<", ">&e;<"));
    assertThatThrownBy(() -> InstanceReader.read(zip(parts), ReadOptions.DEFAULTS))
        .isInstanceOf(InputException.class)
        .hasMessageNotContaining("Leaked");
  }

  @Test
  void aSheetCanBeChosenAndAWrongNameListsThem() throws URISyntaxException {
    Path book = sample("openpyxl.xlsx");
    assertThat(
            InstanceReader.read(
                    book, ReadOptions.DEFAULTS.with(TableOptions.NONE.withSheet("monday")))
                .instance()
                .customers())
        .isEqualTo(2);
    assertThatThrownBy(
            () ->
                InstanceReader.read(
                    book, ReadOptions.DEFAULTS.with(TableOptions.NONE.withSheet("Tuesday"))))
        .hasMessageContaining("there is no sheet \"Tuesday\", only \"Notes\", \"Monday\"");
  }

  private static Map<String, String> parts(Path file) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().toList())
        parts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
    }
    return parts;
  }

  private Path zip(Map<String, String> parts) throws IOException {
    Path file = samples.folder().resolve("changed.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }
}
