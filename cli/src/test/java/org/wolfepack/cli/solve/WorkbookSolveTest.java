package org.wolfepack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.cli.Run;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;

/** The optima are from brute force. */
class WorkbookSolveTest {
  private static final Path BOOKS = Path.of("src/test/resources/org/wolfepack/cli/workbooks");

  @ParameterizedTest
  @CsvSource({
    "merged.xlsx, 100, 30, 62.3607",
    "window-id32.xlsx, 100, 60, 36.1803",
    "shared-atan.xlsx, 10, , 62.3607",
    "formula-blank.xlsx, 10, , 62.3607",
    "nostyles.xlsx, 100, , 36.1803"
  })
  void provesTheProblemThatTheSheetShows(String name, int capacity, Integer speed, double optimum) {
    Path book = BOOKS.resolve(name);
    Run run =
        speed == null
            ? Run.of("solve", book, "--capacity", capacity, "--json")
            : Run.of("solve", book, "--capacity", capacity, "--json", "--speed", speed);

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.json().get("status").asText()).isEqualTo("optimal");
    assertThat(run.json().get("cost").asDouble()).isCloseTo(optimum, within(1e-4));
  }

  @Test
  void aDemandThatIsMergedOverRowsIsRefused() {
    Run run = Run.of("solve", BOOKS.resolve("merged-demand.xlsx"), "--capacity", 10);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("[stops]:4:", "each row's demand or their total");
  }

  @Test
  void anUncalculatedColumnIsRefusedUnlessItIsIgnored() {
    Path book = BOOKS.resolve("formula-aside.xlsx");

    assertThat(Run.of("solve", book, "--capacity", 12).err()).contains("never calculated");
    assertThat(Run.of("solve", book, "--capacity", 12, "--ignore", "remark").exit()).isZero();
  }

  @Test
  void whatIsHiddenAndUsedIsNamed() {
    Path book = BOOKS.resolve("hidden.xlsx");

    assertThat(InstanceReader.read(book, ReadOptions.DEFAULTS).notes())
        .contains(
            "Sheets: stops on \"stops\" (with its 1 hidden row), fleet on \"fleet\" (a hidden sheet)");
  }

  @Test
  void aDemandThatWasNeverCalculatedIsNotZero() {
    Run run = Run.of("solve", BOOKS.resolve("formula-zero.xlsx"), "--capacity", 10);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("[stops]:3:", "never calculated", "recalculate");
  }
}
