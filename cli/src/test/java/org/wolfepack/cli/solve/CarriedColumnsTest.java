package org.wolfepack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.cli.Run;
import org.wolfepack.cli.options.InstanceOptions;
import org.wolfepack.io.options.ReadOptions;
import picocli.CommandLine;

/** Columns that only describe show in every kind of plan, which still reads back. */
class CarriedColumnsTest {
  private static final String STOPS =
      """
      id,name,lat,lon,demand,phone,order id,notes,status
      D,Depot,48,2,0,,,,
      A,Ana,48.1,2,4,0049 30 1,7,"=1+1, then
      ring",Pending
      B,Bo,48.2,2,4,555,8,,Delivered
      """;

  @TempDir Path folder;

  private Run run(String command, Object... more) throws IOException {
    Path stops = Files.writeString(folder.resolve("stops.csv"), STOPS);
    Path fleet =
        Files.writeString(
            folder.resolve("fleet.csv"),
            "id,type,capacity,driver,notes,crew\nV1,van,5,Raj,new,2\n");
    Stream<Object> reading =
        Stream.of("--fleet", fleet, "--only", "status=Pending", "--ignore", "crew");
    return Run.of(
        Stream.of(Stream.of(command, stops), Stream.of(more), reading)
            .flatMap(words -> words)
            .toArray());
  }

  @Test
  void theJsonSaysWhatBecameOfEachColumn() throws IOException {
    assertThat(run("solve", "--json").json().get("columns").toString())
        .contains(
            "\"lat\":\"lat\"",
            "\"phone\":\"carried\"",
            "\"crew\":\"ignored\"",
            "\"id\":\"id\"",
            "\"fleet: id\":\"vehicle-id\"");
  }

  @Test
  void aTableOfRoutesHasThemLastAndAsText() throws IOException {
    Path plan = folder.resolve("plan.csv");
    run("solve", "--out", plan);
    assertThat(Files.readString(plan))
        .startsWith(
            "route,order,stop,load,distance,vehicle,from,on board,name of stop,phone,order id,notes,status,type of vehicle,driver,notes of vehicle\r\n")
        .containsPattern("V1,D,0,Ana,0049 30 1,7,\"'=1\\+1, then\\sring\",Pending,van,Raj,new");
  }

  @Test
  void aMapHasThemAsProperties() throws IOException {
    Path plan = folder.resolve("plan.geojson");
    run("solve", "--out", plan);
    assertThat(Files.readString(plan))
        .contains("\"name\":\"A\"", "\"phone\":\"0049 30 1\"", "\"driver\":\"Raj\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.csv", "plan.xlsx"})
  void aPlanWithThemIsVerifiedAndServesAsAStart(String name) throws IOException {
    Path plan = folder.resolve(name);
    run("solve", "--out", plan);
    assertThat(run("verify", plan).exit()).isZero();
    assertThat(run("solve", "--initial", plan).exit()).isZero();
  }

  @Test
  void theOptionsSurviveBeingTypedAgainForTheProcessesOfABenchmark() {
    InstanceOptions given =
        CommandLine.populateCommand(
            new InstanceOptions(),
            "--ignore",
            "crew size",
            "--only",
            "day=Mon",
            "--unit",
            "stops=s");
    InstanceOptions again =
        CommandLine.populateCommand(
            new InstanceOptions(),
            given.over(new InstanceOptions()).arguments().toArray(String[]::new));
    assertThat(again.readOptions())
        .isEqualTo(given.readOptions())
        .isNotEqualTo(ReadOptions.DEFAULTS);
  }

  @Test
  void aCertificateIsCheckedUnderTheSameOptions() throws IOException {
    Path certificate = folder.resolve("proof");
    run("solve", "--certificate", certificate);
    assertThat(run("check", certificate).exit()).isZero();
  }
}
