package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wolfepack.problem.Instance.FORBIDDEN;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.text.InputException;

/** In the matrices here a slash ends a line, and X is the cell that forbids a leg. */
class ForbiddenCellsTest extends InFolder {
  private static final double[] FORBIDDING = {0, 5, FORBIDDEN, FORBIDDEN, 0, 4, 8, 3, 0};
  private static final double[] SYMMETRIC = {0, 5, 9, 5, 0, 4, 9, 4, 0};

  private LoadedInstance table(String matrix) {
    Path file = samples.save("m.csv", matrix.replace('/', '\n'));
    return samples.load("id,demand\nd,0\na,1\nb,1\n", Samples.CAPACITY_10.withMatrix(file));
  }

  private LoadedInstance weights(String format, String section) {
    return samples.load(
        "DIMENSION: 3/CAPACITY: 9/EDGE_WEIGHT_TYPE: EXPLICIT/EDGE_WEIGHT_FORMAT: %s/EDGE_WEIGHT_SECTION/%s/DEMAND_SECTION/1 0/2 1/3 1/EOF/"
            .formatted(format, section)
            .replace('/', '\n'),
        ReadOptions.DEFAULTS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "inf",
        "Inf",
        "Infinity",
        "null",
        "NULL",
        "NaN",
        "NA",
        "-",
        "",
        "1000000000001",
        "9223372036854775807",
        "1.7976931348623157E308",
        "1e999"
      })
  void everySpellingForbidsTheLegInEveryShape(String cell) {
    for (String shape :
        new String[] {
          "0,5,X/X,0,4/8,3,0",
          "X,5,X/X,X,4/8,3,X",
          "0;5;X/X;0;4/8;3;0",
          "0\t5\tX/X\t0\t4/8\t3\t0",
          "d,0,5,X/a,X,0,4/b,8,3,0",
          "d,a,b/0,5,X/X,0,4/8,3,0",
          "d,a,b/d,0,5,X/a,X,0,4/b,8,3,0",
          ",d,a,b/d,0,5,X/a,X,0,4/b,8,3,0",
          ",b,d,a/a,4,X,0/b,0,8,3/d,X,0,5",
          "from,to,km/d,a,5/a,d,X/d,b,X/b,d,8/a,b,4/b,a,3"
        }) {
      LoadedInstance loaded = table(shape.replace("X", cell));
      assertThat(loaded.instance().costs()).as(shape).containsExactly(FORBIDDING);
      assertThat(loaded.notes()).contains("Forbidden legs: 2 of 6");
      assertThat(loaded.warnings()).isEmpty();
    }
    if (cell.isEmpty()) return;
    assertThat(table("0 5 X/X 0 4/8 3 0".replace("X", cell)).instance().costs())
        .containsExactly(FORBIDDING);
    assertThat(weights("FULL_MATRIX", "X 5 X/X 0 4/8 3 0".replace("X", cell)).instance().costs())
        .containsExactly(FORBIDDING);
    assertThat(weights("LOWER_ROW", "5/" + cell + " 4").instance().costs())
        .containsExactly(0, 5, FORBIDDEN, 5, 0, 4, FORBIDDEN, 4, 0);
  }

  @Test
  void theLargestCostIsStillALeg() {
    LoadedInstance loaded = table("0,5,1e12/6,0,4/8,3,0");
    assertThat(loaded.instance().cost(0, 2)).isEqualTo(1e12);
    assertThat(loaded.notes()).noneMatch(note -> note.contains("Forbidden"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,5,9/,0,4/,,0",
        "0,,/5,0,/9,4,0",
        "0/5,0/9,4,0",
        "0,5,9/0,0,4/0,0,0",
        "0,0,0/5,0,0/9,4,0",
        ",d,a,b/d,,5,9/a,,,4/b,,,",
        ",d,a,b/d,0/a,5,0/b,9,4,0",
        ",b,d,a/b,0,9,4/d,,0,5/a,,,0",
        "from,to,km/d,a,5/d,b,9/a,d,/a,b,4/b,d,/b,a,"
      })
  void aTriangleThatIsEmptyOrZeroMeansTheSameBothWays(String matrix) {
    LoadedInstance loaded = table(matrix);
    assertThat(loaded.instance().costs()).containsExactly(SYMMETRIC);
    assertThat(loaded.notes()).anyMatch(note -> note.contains("the same both ways"));
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void aWeightSectionMayHaveATriangleOfZeros() {
    assertThat(weights("FULL_MATRIX", "0 5 9/0 0 4/0 0 0").instance().costs())
        .containsExactly(SYMMETRIC);
  }

  @Test
  void aLegForbiddenInTheOnlyTriangleIsForbiddenBothWays() {
    for (String matrix : new String[] {"0,5,/,0,4/,,0", "0,5,inf/0,0,4/0,0,0"}) {
      assertThat(table(matrix).instance().costs())
          .containsExactly(0, 5, FORBIDDEN, 5, 0, 4, FORBIDDEN, 4, 0);
    }
  }

  @Test
  void aTriangleOfFillersIsRefusedAndOneOfInfinitiesForbidsItsLegs() {
    assertThatThrownBy(() -> table("0,5,9/NA,0,4/NA,NA,0"))
        .hasMessageContaining("leave those cells empty; if not, write inf");
    LoadedInstance loaded = table("0,5,9/inf,0,4/inf,inf,0");
    assertThat(loaded.instance().forbiddenLegs()).isEqualTo(3);
    assertThat(loaded.warnings()).singleElement().asString().contains("below the diagonal");
  }

  @Test
  void aFileThatEndsAtItsOnlyEmptyCellMayBeCutOff() {
    assertThatThrownBy(() -> table("from,to,km/d,a,5/b,d,9/a,b,"))
        .hasMessageContainingAll("m.csv:4: ", "cut off");
  }

  @Test
  void aPairThatAListLeavesOutIsRefused() {
    assertThatThrownBy(() -> table("from,to,km/d,a,5/a,d,inf/d,b,9/b,d,8/a,b,4"))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("from \"b\" to \"a\" is missing. To forbid the leg, list it as inf.");
  }

  @Test
  void roundingLeavesALegForbidden() {
    ReadOptions options =
        Samples.CAPACITY_10
            .withMatrix(samples.save("m.csv", Samples.MATRIX.replace("1.5", "inf")))
            .withRounding(Rounding.NEAREST);
    assertThat(samples.load(Samples.CSV, options).instance().allows(0, 1)).isFalse();
  }
}
