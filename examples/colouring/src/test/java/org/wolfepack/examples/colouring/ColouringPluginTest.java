package org.wolfepack.examples.colouring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColouringPluginTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p edge 4 2\ne 1 2\ne 2 3\n",
        "\uFEFFc a path\r\n\r\np\tcol  4 2\r\n e 2 1 \r\nc\r\nE 3 2",
        "p edge 4 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n",
        "p edge 4 2\ne 1 2\ne 1 2\ne 2 3\n"
      })
  void readsAGraphHoweverItWasSaved(String text) throws IOException {
    assertThat(read(text).neighbours()).hasToString("[{1}, {0, 2}, {1}, {}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c nothing                | graph.col: it has no graph
          e 1 2                    | graph.col:1: expected "p edge VERTICES EDGES"
          p edge 3 1//e 2 2        | graph.col:3: vertex 2 is joined to itself
          p edge 3 1/e 0 2         | graph.col:2: a vertex is "0", but must be a whole number from 1 to 3
          p edge 3 1/e 1 4         | graph.col:2: a vertex is "4"
          p edge 3 2/e 1 2         | graph.col:1: it announces 2 edges, but 1 follow
          p edge 3 1/e 1 2/e 1 3   | graph.col:1: it announces 1 edges, but 2 follow
          p edge 3 2/e 1 2/e 1     | graph.col:3: expected an edge
          p edge 3 0/n 1 5         | graph.col:2: expected an edge
          p edge 2001 0            | graph.col:1: the number of vertices is "2001", but must be a whole number from 1 to 2000
          """)
  void refusesAFaultyFileByLineAndCause(String lines, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(lines.replace('/', '\n')))
        .withMessageContaining(message);
  }

  private Colouring read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("graph.col"), text);
    return (Colouring) new ColouringPlugin().read(file);
  }
}
