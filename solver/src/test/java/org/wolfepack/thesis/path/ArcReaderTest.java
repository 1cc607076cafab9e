package org.wolfepack.thesis.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArcReaderTest {
  @Test
  void aTitleAndABlankColumnAreSkippedAndTwoPointZeroIsTwo(@TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("arcs.csv"), "Roads\n\n,from,to,cost,time\n,1,2.0,4,5\n,2,3.0,6,7\n");
    PathGraph network = ArcReader.read(file);
    assertThat(network.ids()).containsExactly("1", "2", "3");
    assertThat(network.cost(new int[] {0, 1})).isEqualTo(10);
  }

  @Test
  void eachColumnShowsItsOwnDecimalMark(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("arcs.csv"), "a;b;1,250;1,250\nb;c;3.5;3,5\n");
    var first = ArcReader.read(file).arcs().get(0);
    assertThat(first.cost()).isEqualTo(1250);
    assertThat(first.time()).isEqualTo(1.25);
  }
}
