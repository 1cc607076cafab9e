package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.io.options.VehicleOptions;
import org.wolfepack.problem.Site;

/**
 * One day as five programs saved it: with times as ISO text, in the 1904 epoch and in Chinese,
 * Japanese and elapsed formats, and with merged cells, rich and inline text, a line break in a
 * name, a formula and a chart.
 */
class SavedWorkbooksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "exceljs",
        "libreoffice",
        "openpyxl-1904",
        "openpyxl-iso",
        "openpyxl-iso-dates",
        "sheetjs",
        "xlsxwriter",
        "xlsxwriter-inline"
      })
  void everyProgramsFileHoldsTheSameDay(String program) throws URISyntaxException {
    Path file = Path.of(getClass().getResource("saved/" + program + ".xlsx").toURI());

    LoadedInstance loaded =
        InstanceReader.read(
            file,
            Samples.CAPACITY_10.with(
                new VehicleOptions(null, null, 30.0, null, null, null, null, false)));

    assertThat(loaded.instance().model().sites())
        .containsExactly(
            new Site("Depot", 0, 0, 420, 1080, 0, Set.of()),
            new Site("Ana North", 11, 0, 480, 570, 15, Set.of()),
            new Site("Bo", 20, 0, 480, 720, 90, Set.of()));
  }
}
