package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.io.plan.RouteTable;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.PendingFile;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;

class WritersTest extends InFolder {
  private static final List<int[]> ROUTES = List.of(new int[] {1, 2}, new int[] {3});

  private String write(String name, Instance instance) throws IOException {
    return Files.readString(
        samples.savePlan(name, instance, Solution.of(instance, Route.all(ROUTES))));
  }

  @Test
  void aSolutionIsInCvrplibsFormat() throws IOException {
    assertThat(write("a.sol", samples.vrp(Samples.VRP)))
        .isEqualTo("Route #1: 1 2\nRoute #2: 3\nCost 20\n");
  }

  @Test
  void aTableHasRunningTotalsAndNoFormulas() throws IOException {
    Instance instance = samples.csv(Samples.CSV.replace("Market", "\"=SUM(1,2)\""));
    assertThat(write("routes.CSV", instance).lines())
        .containsExactly(
            "\uFEFFroute,order,stop,load,distance,on board",
            "1,1,Panadería Sur,2.5,3,4",
            "1,2,Café’s,6.5,7,0",
            "1,3,Depot,6.5,12,0",
            "2,1,\"'=SUM(1,2)\",6,4,0",
            "2,2,Depot,6,8,0");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {"+1, '+1", "-2, '-2", "@A1, '@A1", "a;=1, a;'=1", "a-b, a-b"})
  void onlyWhatCouldStartAFormulaIsMarkedAsText(String name, String cell) {
    assertThat(RouteTable.asText(name)).isEqualTo(cell);
  }

  @Test
  void anUnwritablePathIsFoundOutAndAWritableOneIsLeftUntouched() {
    assertThatThrownBy(() -> AtomicFiles.checkWritable(samples.folder().resolve("none/a.sol")))
        .hasMessageContaining("a.sol: cannot be written: there is no folder");
    assertThatThrownBy(() -> AtomicFiles.checkWritable(samples.folder()))
        .hasMessageEndingWith("it is a folder.");
    assertThatThrownBy(() -> AtomicFiles.checkWritable(samples.folder().resolve("a".repeat(300))))
        .hasMessageContaining("cannot be written");
    AtomicFiles.checkWritable(samples.folder().resolve("a.sol"));
    assertThat(samples.folder()).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingAFileKeepsItsLinksAndPermissions() throws IOException {
    Path file = samples.save("a.sol", "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(samples.folder().resolve("link"), file);
    AtomicFiles.write(link, "new");
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
    assertThat(samples.folder().toFile().list()).containsExactlyInAnyOrder("a.sol", "link");
  }

  @Test
  void aCostThatOnlyRoundsToAWholeNumberVerifiesAsItWasWritten() {
    Path file = samples.save("near.csv", "name,x,y,demand\nDepot,0,0,0\nFar,1000,0.1,1\n");
    Instance instance = InstanceReader.read(file, Samples.CAPACITY_10).instance();
    Path written =
        samples.savePlan("near.sol", instance, Solution.of(instance, List.of(Route.of(1))));

    assertThat(written).content().endsWith("Cost 2000.0000\n");
    assertThat(Verification.of(file, Samples.CAPACITY_10, written).faults()).isEmpty();
    Path whole = samples.save("whole.sol", "Route #1: 1\nCost 2000\n");
    assertThat(Verification.of(file, Samples.CAPACITY_10, whole).faults().get(0))
        .startsWith("the file states cost 2000, but the routes cost 2000.00001");
  }

  @Test
  void contentThatIsNotCommittedLeavesNothing() throws IOException {
    Path file = samples.save("a.sol", "old");
    try (PendingFile pending = PendingFile.open(file)) {
      pending.stream().write('x');
    }
    assertThat(file).hasContent("old");
    assertThat(samples.folder().toFile().list()).containsExactly("a.sol");
  }
}
