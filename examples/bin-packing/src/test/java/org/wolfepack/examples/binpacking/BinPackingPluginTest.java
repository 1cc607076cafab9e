package org.wolfepack.examples.binpacking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.plugin.Model;

class BinPackingPluginTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"2\n10\n7\n4\n", "\uFEFF2\r\n10\r\n\r\n\t7 \r\n4", "2\r10\r7\r4\r\r"})
  void readsAFileHoweverItWasSaved(String text) throws IOException {
    assertThat(read(text))
        .usingRecursiveComparison()
        .isEqualTo(new BinPacking(10, new int[] {7, 4}));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2            | items.txt: it ends too soon
          2/10//7/11   | items.txt:5: item 2 weighs 11, but a bin holds 10
          3/10/7/4     | items.txt:1: it announces 3 items, but 2 weights follow
          1/10/7/4     | items.txt:1: it announces 1 items, but 2 weights follow
          2/10/7 3/4 1 | items.txt:3: expected only a weight
          2/10/7.5/4   | items.txt:3: a weight is "7.5", but must be a whole number
          2/10/-7/4    | items.txt:3: a weight is "-7"
          2001/10/7    | items.txt:1: the number of items is "2001", but must be a whole number from 1 to 2000
          1/99999999999999999999/7 | items.txt:2: the capacity is
          """)
  void refusesAFaultyFileByLineAndCause(String lines, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(lines.replace('/', '\n')))
        .withMessageContaining(message);
  }

  private Model read(String text) throws IOException {
    return new BinPackingPlugin().read(Files.writeString(folder.resolve("items.txt"), text));
  }
}
