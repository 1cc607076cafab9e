package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.io.text.InputException;

/** Each file in {@code refused} has one fault; refusals.txt says how its message starts. */
class RefusalTest extends InFolder {
  private static Path folder() throws URISyntaxException {
    return Path.of(RefusalTest.class.getResource("refused").toURI());
  }

  static List<String> messages() throws IOException, URISyntaxException {
    return Files.readAllLines(folder().resolveSibling("refusals.txt"));
  }

  @ParameterizedTest
  @MethodSource("messages")
  void namesTheFileTheLineAndTheCause(String message) throws URISyntaxException {
    String name = message.substring(0, message.indexOf(':'));
    Path file = folder().resolve(name);
    assertThatThrownBy(() -> read(file, name))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + message.substring(name.length()));
  }

  private void read(Path file, String name) {
    if (name.endsWith(".sol")) SolutionFile.read(file, samples.vrp(Samples.VRP));
    else if (name.startsWith("matrix"))
      samples.withMatrix("name,demand\nDepot,0\nAna,4\nBo,5", file);
    else
      InstanceReader.read(file, name.endsWith(".vrp") ? ReadOptions.DEFAULTS : Samples.CAPACITY_10);
  }

  @Test
  void everyFaultyFileHasAMessage() throws IOException, URISyntaxException {
    try (Stream<Path> files = Files.list(folder())) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(
              messages().stream()
                  .map(message -> message.substring(0, message.indexOf(':')))
                  .toList());
    }
  }

  @Test
  void aMissingFileAndAFolderAreNamed() {
    assertThatThrownBy(
            () -> SolutionFile.read(samples.folder().resolve("gone.sol"), samples.vrp(Samples.VRP)))
        .hasMessageEndingWith("gone.sol: cannot be read: no such file.");
    assertThatThrownBy(() -> InstanceReader.read(samples.folder(), ReadOptions.DEFAULTS))
        .hasMessageEndingWith("this is a folder, not a file.");
  }

  @Test
  void anOversizedFileIsRefusedBeforeItsEndIsRead() {
    String unreadableEnd = "\0\n";
    String vrp = "DIMENSION : 2000000000\nNODE_COORD_SECTION\n" + "1 2 3\n".repeat(100);
    assertThatThrownBy(() -> samples.vrp(vrp + unreadableEnd))
        .hasMessageContaining(":1: the instance is too large");
    assertThatThrownBy(
            () -> samples.vrp("NODE_COORD_SECTION\n" + "1 2 3\n".repeat(9000) + unreadableEnd))
        .hasMessageContaining("the instance is too large");
    assertThatThrownBy(() -> samples.csv("x,y,demand\n" + "1,2,0\n".repeat(9000) + unreadableEnd))
        .hasMessageContaining(":5003: the instance is too large");
  }

  @Test
  void theLargestAllowedInstanceIsRead() {
    String text =
        new Generator(
                Draft.MAX_CUSTOMERS, Generator.Layout.CLUSTERED, 9, 1, Generator.Features.NONE)
            .text();
    assertThat(samples.vrp(text).customers()).isEqualTo(5000);
  }
}
