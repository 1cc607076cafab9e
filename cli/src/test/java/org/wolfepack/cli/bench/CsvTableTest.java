package org.wolfepack.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvTableTest {
  @TempDir Path folder;

  @Test
  void readsATableAsASpreadsheetSavesIt() throws IOException {
    assertThat(read("Name,VALUE,Kind,,\na,784,best-known,,\n  \n,,,,\nb,1.5,,,\n"))
        .extracting(
            line -> line.text("name"), line -> line.text("value"), line -> line.text("kind"))
        .containsExactly(tuple("a", "784", "best-known"), tuple("b", "1.5", ""));
  }

  @Test
  void readsSemicolonsAndDecimalCommasBelowATitle() throws IOException {
    assertThat(read("Best values\n\nName;Value\n1,5;827,3\nb;1.191,7\n"))
        .extracting(line -> line.text("name"), line -> line.text("value"))
        .containsExactly(tuple("1,5", "827.3"), tuple("b", "1191.7"));
  }

  @Test
  void aColumnInLowerCaseWinsOverItsTwin() throws IOException {
    assertThat(read("name,Value,value\na,1,2\n").get(0).cells())
        .containsEntry("Value", "1")
        .containsEntry("value", "2");
  }

  @Test
  void refusalsNameTheLineAndTheCause() {
    assertThatThrownBy(() -> read("name;cost\na;1\n"))
        .hasMessageEndingWith("values.csv:1: there is no column \"value\", only name, cost.");
    assertThatThrownBy(() -> read("name,value\n,\na,x\n").get(0).number("value"))
        .hasMessageEndingWith("values.csv:3: value must be a number, not \"x\".");
  }

  private List<CsvTable.Line> read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("values.csv"), text);
    return CsvTable.read(file, List.of("name", "value"));
  }
}
