package org.wolfepack.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wolfepack.cli.serve.TestServer.DAY;
import static org.wolfepack.cli.serve.TestServer.FLEET;
import static org.wolfepack.cli.serve.TestServer.until;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.cli.Run;
import org.wolfepack.lp.HighsFile;

@Timeout(180)
class ServeTest {
  @TempDir Path folder;
  private TestServer server;

  @BeforeEach
  void choosePorts() {
    server = new TestServer(folder);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void aSolveThereGivesTheFilesAndExitCodesOfOneHere() throws Exception {
    server.start("--threads=1");
    List<Object> day = List.of("solve", DAY, "--fleet", FLEET, "--speed=30", "--threads=1");
    Run here =
        Run.of(
            with(day, "--out", folder.resolve("here.csv"), "--plot", folder.resolve("here.svg")));
    Path certificate = folder.resolve("there.cert");
    Run there =
        server.run(
            with(
                day,
                "--out",
                folder.resolve("there.csv"),
                "--plot",
                folder.resolve("there.svg"),
                "--out",
                folder.resolve("there.xlsx"),
                "--certificate",
                certificate,
                "--trace",
                folder.resolve("trace.json"),
                "--events",
                folder.resolve("events.jsonl"),
                "--tree",
                folder.resolve("tree.dot"),
                "--write-master",
                folder.resolve("master.mps")));

    assertThat(there.exit()).isZero();
    assertThat(
            there
                .out()
                .lines()
                .filter(line -> line.matches("(Instance|Fleet|Status|Cost|Lower).*")))
        .containsExactlyElementsOf(
            here.out()
                .lines()
                .filter(line -> line.matches("(Instance|Fleet|Status|Cost|Lower).*"))
                .toList())
        .hasSize(5);
    assertThat(folder.resolve("there.svg")).content().contains("optimal");
    assertThat(folder.resolve("trace.json")).content().contains("traceEvents", "--fleet=" + FLEET);
    assertThat(folder.resolve("events.jsonl"))
        .content()
        .contains("--fleet=" + FLEET, "\"end\"")
        .doesNotContain(folder.toString());
    assertThat(folder.resolve("tree.dot")).content().startsWith("digraph");
    assertThat(HighsFile.optimum(folder.resolve("master.mps"))).isPositive();
    for (String plan : List.of("there.csv", "there.xlsx"))
      assertThat(Run.of("verify", DAY, folder.resolve(plan), "--fleet", FLEET, "--speed=30").exit())
          .isZero();
    assertThat(Run.of("check", DAY, certificate, "--fleet", FLEET, "--speed=30").out())
        .startsWith("Proved");
    assertThat(server.run("solve", Run.P16, "--upper-bound=449").exit()).isEqualTo(3);
    assertThat(server.run("solve", Run.P16, "--time-limit=0", "--without=heuristic").exit())
        .isEqualTo(4);
    assertThat(server.run("solve", DAY, "--fleet", FLEET))
        .isEqualTo(Run.of("solve", DAY, "--fleet", FLEET));
  }

  private static Object[] with(List<Object> first, Object... more) {
    return Stream.concat(first.stream(), Stream.of(more)).toArray();
  }

  @Test
  void ctrlCEndsItWithItsBestPlan() throws Exception {
    server.start("--threads=1");
    Path hard = TestServer.hard(folder);
    Path plan = folder.resolve("best.sol");
    CompletableFuture<Runnable> interrupt = new CompletableFuture<>();
    String url = server.url();
    CompletableFuture<Run> client =
        CompletableFuture.supplyAsync(
            () ->
                Run.interruptible(
                    interrupt::complete, "solve", hard, "--on", url, "--json", "--out", plan));
    until(() -> server.get("/api/solves").at("/0/cost").isNumber());
    interrupt.join().run();

    assertThat(client.join().json().get("ending").asText()).isEqualTo("cancelled");
    assertThat(Run.of("verify", hard, plan).exit()).isZero();
  }

  @Test
  void benchRunsAGridThereAndSaysWhenMachinesWereLacking() throws Exception {
    server.start("--threads=1");
    Path csv = folder.resolve("grid.csv");

    Run run = server.run("bench", Run.P16, "--machines=1,2", "--seeds=4", "--csv", csv);

    assertThat(run.out())
        .as("%s", run)
        .contains("Proved 2 of 2")
        .containsOnlyOnce("only 1 machine took part");
    assertThat(csv)
        .content()
        .contains("--machines=2 --seed=4", ",real,")
        .doesNotContain(server.token());
  }

  @Test
  void aQuickSolvePassesAFullQueueAndAFullQueueRefusesMore() throws Exception {
    server.start("--threads=1", "--at-once=1", "--max-queue=3");
    Path hard = TestServer.hard(folder);
    String first = server.queue(hard);
    String second = server.queue(hard);
    assertThat(server.run("solve", Run.P19, "--json").json().get("cost").asInt()).isEqualTo(212);
    until(() -> server.solve(second).get("state").asText().equals("queued"));
    assertThat(server.solve(first).get("state").asText()).isEqualTo("running");
    assertThat(server.get("/api/workers").at("/0/solves/0/id").asText()).isEqualTo(first);
    assertThat(server.send(server.request("GET", "/metrics")).body())
        .contains(
            "wolfepack_solves{state=\"queued\"} 1\n",
            "wolfepack_solve_cost{id=\"" + first + "\",name=");

    String third = server.queue(hard);
    assertThat(server.run("solve", Run.P19).err()).contains("The queue is full, with 3 solves");
    assertThat(server.send(server.request("DELETE", "/api/solves/" + first)).statusCode())
        .isEqualTo(409);
    Path plan = folder.resolve("plan.sol");
    assertThat(server.run("cancel", second, "--out", plan).out())
        .contains("feasible (interrupted)");
    assertThat(Run.of("verify", hard, plan).exit()).isZero();
    assertThat(server.run("status").out())
        .containsPattern(first + " +running")
        .containsPattern(second + " +feasible")
        .contains(third);
    assertThat(server.send(server.request("DELETE", "/api/solves/" + second)).statusCode())
        .isEqualTo(200);
    assertThat(server.run("status", second).err()).contains("There is no solve");
    assertThat(server.state.resolve("solves").resolve(second)).doesNotExist();
  }

  @Test
  void aRestartKeepsResultsAndGoesOnWithTheRestOfATimeLimit() throws Exception {
    server.start("--threads=1");
    String quick = server.queue(Run.P16);
    JsonNode result = server.ended(quick);
    String slow = server.queue(TestServer.hard(folder), "--time-limit=6");
    until(() -> server.solve(slow).get("seconds").asDouble() > 2);
    server.stop();
    server.start("--threads=1");

    assertThat(server.solve(quick)).isEqualTo(result);
    JsonNode resumed = server.ended(slow);
    assertThat(resumed.get("resumed").asBoolean()).isTrue();
    assertThat(resumed.get("ending").asText()).isEqualTo("time-limit");
    assertThat(server.get("/api/solves/" + slow + "/search.json").at("/history/0/0").asDouble())
        .isGreaterThan(2);
  }

  @Test
  void aStateFolderOfVersionOneOpensWhole() throws Exception {
    PathUtils.copyDirectory(Path.of("src/test/resources/state-1"), server.state);
    server.start("--threads=1");

    assertThat(server.get("/api/solves"))
        .hasSize(2)
        .allSatisfy(
            solve -> {
              Path plan = folder.resolve(solve.get("id").asText() + ".sol");
              assertThat(server.ended(solve.get("id").asText()).get("cost").asInt()).isEqualTo(212);
              server.run("status", solve.get("id").asText(), "--out", plan);
              assertThat(Run.of("verify", Run.P19, plan).exit()).isZero();
            });
    assertThat(
            server.solve(server.get("/api/solves").at("/1/id").asText()).get("resumed").asBoolean())
        .isTrue();
  }

  @Test
  void aFolderThatIsNotItsOwnIsLeftAlone() throws Exception {
    Path own =
        Files.writeString(
            Files.createDirectories(folder.resolve("mine/scratch")).resolve("thesis.txt"), "draft");
    assertThat(Run.of("serve", "--http=127.0.0.1:0", "--state", folder.resolve("mine")).err())
        .contains("Give an empty folder");
    Files.writeString(folder.resolve("mine/version"), "Wolfepack state, version 2");
    assertThat(Run.of("serve", "--http=127.0.0.1:0", "--state", folder.resolve("mine")).err())
        .contains("version:1: expected");
    assertThat(own).exists();
    server.start();
    assertThat(Run.of("serve", "--http=127.0.0.1:0", "--state", server.state).err())
        .contains("another server is using");
  }

  @Test
  void aRepeatedRequestIsTakenOnceAndAFailedSolveEndsNoOther() throws Exception {
    server.start("--threads=1");
    HttpRequest.Builder post =
        server
            .form(
                "name=file; filename=p.vrp",
                Files.readString(Run.P19),
                "name=options",
                "--seed 3 --without 'heuristic'")
            .header("Idempotency-Key", "one");
    assertThat(server.send(post).body()).isEqualTo(server.send(post).body());
    assertThat(server.get("/api/solves")).hasSize(1);

    String damaged = server.queue(TestServer.hard(folder));
    server.stop();
    Files.writeString(
        Files.createDirectories(server.state.resolve("solves/" + damaged + "/checkpoint"))
            .resolve("search.checkpoint"),
        "torn");
    server.start("--threads=1");
    assertThat(server.ended(damaged).get("failure").asText()).contains("is damaged");
    assertThat(server.ended(server.get("/api/solves").at("/0/id").asText()).get("cost").asInt())
        .isEqualTo(212);
  }

  @Test
  void benchRunsASuiteThereAndChecksItsCertificatesHere() throws Exception {
    server.start("--threads=1");
    Path csv = folder.resolve("bench.csv");
    Run bench = server.run("bench", Run.P16, Run.P19, "--certify", "--jobs=2", "--csv", csv);

    assertThat(bench.out()).contains("Proved 2 of 2");
    assertThat(csv).content().contains("--on=http://127.0.0.1").doesNotContain(server.token());
    assertThat(server.get("/api/solves")).hasSize(2);
  }
}
