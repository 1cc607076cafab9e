package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.problem.Instance;

class MatrixReaderTest extends InFolder {
  private static final double[] COSTS = {0, 5, 9, 6, 0, 4, 8, 3, 0};

  private Instance read(String ids, String matrix) {
    String table = "id,demand\n" + ids.replace(" ", ",0\n") + ",0\n";
    return samples.withMatrix(table, samples.save("m.csv", matrix.replace('/', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          d a b > 0,5,9/6,0,4/8,3,0
          d a b > 0 5  9/6 0 4/8 3 0
          d a b > ,5,9/6,,4/8,3,
          d a b > -,5,9/6,-,4/8,3,-
          d a b > from\\to,d,a,b/d,0,5,9/a,6,0,4/b,8,3,0
          d a b > ,B,D,A/a,4,6,0/b,0,8,3/d,9,0,5
          d a b > ,d,z,a,b/d,0,1,5,9/z,1,0,1,1/a,6,1,0,4/b,8,1,3,0
          d a b > b,d,a/0,8,3/9,0,5/4,6,0
          d a b > d,0,5,9/a,6,0,4/b,8,3,0
          d a b > d,a,b/d,0,5,9/a,6,0,4/b,8,3,0
          d a b > ,0,1,2/0,0,5,9/1,6,0,4/2,8,3,0
          d a b > 0,1,2/0,5,9/6,0,4/8,3,0
          1 2 3 > 0,5,9/6,0,4/8,3,0
          1 2 3 > ,3,1,2/1,9,0,5/2,4,6,0/3,0,8,3
          1 2 3 > 0,1,2,3/1,0,5,9/2,6,0,4/3,8,3,0
          1 2 3 > 1,2,3/0,5,9/6,0,4/8,3,0
          1 2 3 > 1,0,5,9/2,6,0,4/3,8,3,0
          0 1 2 > 0,5,9/6,0,4/8,3,0
          0 1 2 > 0,1,2/0,5,9/6,0,4/8,3,0
          0 1 2 > 0,0,1,2/0,0,5,9/1,6,0,4/2,8,3,0
          d a b > Origin,Destination,Distance (km)/d,a,5/a,d,6/d,b,9/b,d,8/a,b,4/b,a,3/d,d,0/z,a,1
          """)
  void everyUsualShapeGivesTheSameCosts(String ids, String matrix) {
    assertThat(read(ids, matrix).costs()).containsExactly(COSTS);
  }

  @Test
  void distancesThatLookLikeIdsAreStillDistances() {
    assertThat(read("0 1 2", "0,1,2/1,0,1/2,1,0").costs())
        .containsExactly(0, 1, 2, 1, 0, 1, 2, 1, 0);
  }

  @Test
  void aListWithEachPairOnceHoldsBothWays() {
    assertThat(read("d a b", "from,to,km/d,a,5/b,d,9/a,b,4").costs())
        .containsExactly(0, 5, 9, 5, 0, 4, 9, 4, 0);
  }

  @Test
  void aLaterCellShowsThatAnEarlierOneHadThousands() {
    assertThat(read("d a", "0;1.250/2,5;0").costs()).containsExactly(0, 1250, 2.5, 0);
  }

  @Test
  void anUnlabelledMatrixFollowsTheFileEvenIfTheDepotIsNotFirst() {
    assertThat(read("a depot b", "0,6,4/5,0,9/3,8,0").costs()).containsExactly(COSTS);
  }

  @Test
  void labelsMayBeNamesWhereTheTableHasIdsToo() {
    String table = "id,name,demand\n7,Depot,0\n8,Panadería Sur,1\n9,Café’s,1\n10,Market,1\n";
    Instance instance = samples.withMatrix(table, samples.save("m.csv", Samples.MATRIX));
    assertThat(instance.costs()).containsExactly(Samples.ROADS);
    assertThat(instance.isSymmetric()).isFalse();
  }

  @Test
  void itReplacesAVrplibFilesDistancesAndIsRoundedOnlyOnRequest() {
    Path matrix = samples.save("m.csv", "0,1.5,2,3\n4,0,5,6\n7,8,0,9\n10,11,12,0\n");
    ReadOptions nearest = ReadOptions.DEFAULTS.withMatrix(matrix).withRounding(Rounding.NEAREST);
    assertThat(samples.withMatrix(Samples.VRP, matrix).costs()).containsExactly(Samples.ROADS);
    assertThat(samples.load(Samples.VRP, nearest).instance().cost(0, 1)).isEqualTo(2);
  }
}
