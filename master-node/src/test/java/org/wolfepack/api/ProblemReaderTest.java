package org.wolfepack.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reader answers for columns and units as the command line does. */
class ProblemReaderTest {
  private static final String STOPS =
      """
      name,x,y,ready,floor,status,phone
      Depot,0,0,25200,,,
      Ana,3,4,30600,2,Pending,555 01
      Bo,6,8,30600,1,Delivered,555 02
      """;

  @TempDir Path folder;

  @Test
  void aSpareColumnIsRefusedUntilItIsAnsweredFor() throws IOException {
    Path stops = Files.writeString(folder.resolve("stops.csv"), STOPS);
    ProblemReader reader = Problem.reader().speed(30).unit("stops", "s");
    assertThatThrownBy(() -> reader.read(stops))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContainingAll("floor", "status");

    Problem problem = reader.ignore("floor").only("status", "Pending").read(stops);
    assertThat(problem.customers()).containsExactly("Ana");
    assertThat(problem.instance.model().sites().get(1).ready()).isEqualTo(510);
    assertThat(problem.columns()).containsEntry("floor", "ignored").containsEntry("ready", "ready");
    assertThat(problem.carried("Ana")).containsEntry("phone", "555 01");
  }

  @Test
  void anUnknownUnitIsRefusedAtOnce() {
    assertThatThrownBy(() -> Problem.reader().unit("matrix", "min"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("m, km, mi");
  }
}
