package org.wolfepack.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wolfepack.cli.serve.TestServer.until;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.cli.Chromium;
import org.wolfepack.cli.Main;
import org.wolfepack.cli.Run;
import org.wolfepack.cli.console.Console;

/** The live page as a planner uses it. Screenshots go to {@code target/screenshots}. */
@Timeout(300)
@EnabledIfSystemProperty(named = "wolfepack.chromium", matches = ".+")
class PageInBrowserTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final int WIDE = 1280;
  private static final int PHONE = 375;

  @TempDir Path folder;
  private TestServer server;
  private Chromium browser;

  @BeforeEach
  void open() throws Exception {
    server = new TestServer(folder);
    browser = new Chromium();
    browser.connect();
    browser.call(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    resize(WIDE);
  }

  @AfterEach
  void close() {
    browser.close();
    server.close();
  }

  @Test
  void aPlannerUploadsADayAnswersARefusalAndDownloadsAPlan() throws Exception {
    browser.open(URI.create(server.start("--threads=1").url()));
    see("#counts", "No solves yet");
    assertThat(browser.evaluate("location.href")).doesNotContain("token");

    choose(
        "file",
        Files.writeString(
            folder.resolve("bad.csv"),
            "name,x,y,demand\nDepot,0,0,0\nA,1,1,5\nB,2,2,five\nC,3,1,5\n"));
    fill("capacity", "40");
    press("#send");
    see("#cause", "bad.csv:4:");

    List<String> rows = new ArrayList<>(Files.readAllLines(TestServer.DAY));
    for (int row = 0; row < rows.size(); row++)
      rows.set(row, rows.get(row) + "," + (row == 0 ? "Shelf depth" : row * 7));
    Path day =
        Files.writeString(
            folder.resolve("day.csv"), String.join("\n", rows).replace("Hotel Mirador", MARKUP));
    choose("file", day);
    choose("fleet", TestServer.FLEET);
    fill("capacity", "");
    fill("speed", "30");
    press("#send");
    see("#answers", "Add --ignore \"Shelf depth\"");
    shoot("refusal");
    press("#answers button");
    press("#send");
    see("#status", "optimal");
    see("#map", "<img src=x");
    see("#routes", MARKUP);
    assertThat(browser.evaluate("document.images.length")).isEqualTo("0");
    shoot("plan");

    String leg = "document.querySelector('#map path').getAttribute('d')";
    String whole = browser.evaluate(leg);
    press("#zoom-in");
    assertThat(browser.evaluate(leg)).isNotEqualTo(whole);
    press("#downloads button");
    Path plan = folder.resolve("day-plan.xlsx");
    until(() -> Files.exists(plan));
    assertThat(
            Run.of("verify", day, plan, "--fleet", TestServer.FLEET, "--speed=30", "--ignore=rest")
                .exit())
        .isZero();
    assertThat(browser.requests)
        .allMatch(url -> url.matches("(blob:)?http://127.0.0.1:" + server.port + "/.*|data:,"));
    assertThat(browser.complaints).allMatch(text -> text.matches(".*status of 40[04].*"));
  }

  @Test
  void aLongSolveShowsProgressSurvivesARestartAndIsStopped() throws Exception {
    server.start("--threads=1");
    browser.open(URI.create(server.url().replaceFirst("#.*", "")));
    see("#login", "needs its token");
    fill("token", server.token());
    press("#login button");
    see("#counts", "No solves yet");
    server.ended(
        server.queue(
            Run.P19,
            "--without=heuristic,capacity-cuts,rank1-cuts,enumeration,edge-formulation,dynamic-ng"));
    press("#queue a");
    until(
        () ->
            Integer.parseInt(browser.evaluate("document.querySelectorAll('#tree circle').length"))
                > 2);
    shoot("tree");

    choose("file", TestServer.hard(folder));
    press("#send");
    see("#status", "running");
    see("#workers", "node");
    until(
        () ->
            browser
                .evaluate("document.querySelectorAll('#chart circle, #map path').length > 5")
                .equals("true"));
    shoot("running");

    server.stop();
    see("#gone", "The server has gone");
    shoot("gone");
    server.start("--threads=1");
    until(() -> browser.evaluate("document.querySelector('#gone').hidden").equals("true"));
    press("#stop");
    see("#status", "feasible");
    see("#meaning", "The search was stopped");
  }

  @Test
  void oneSolveHasAPageOfItsOwn() throws Exception {
    Path hard = TestServer.hard(folder);
    StringWriter terminal = new StringWriter();
    Console console =
        new Console(
            new PrintWriter(new StringWriter()),
            new PrintWriter(terminal),
            true,
            System.nanoTime(),
            action -> {});
    CompletableFuture<Integer> exit =
        CompletableFuture.supplyAsync(
            () ->
                Main.run(
                    console,
                    "solve",
                    hard.toString(),
                    "--threads=1",
                    "--time-limit=4m",
                    "--http=127.0.0.1:" + server.port));
    until(() -> terminal.toString().contains("#token="));
    browser.open(URI.create(terminal.toString().replaceFirst("(?s).*Open (\\S+).*", "$1")));
    see("#downloads", "Workbook");
    press("#stop");
    see("#status", "feasible");

    assertThat(exit.join()).isZero();
    see("#gone", "It ends with its solve");
  }

  private String shown(String selector) {
    return "[...document.querySelectorAll('" + selector + "')].find(e => !e.closest('[hidden]'))";
  }

  private void see(String selector, String text) throws Exception {
    until(() -> browser.evaluate(shown(selector) + "?.textContent").contains(text));
  }

  private void fill(String id, String text) throws Exception {
    browser.evaluate("document.getElementById('" + id + "').value = '" + text + "'");
  }

  private void choose(String id, Path file) throws Exception {
    String input =
        browser
            .call("Runtime.evaluate", Map.of("expression", "document.getElementById('" + id + "')"))
            .at("/result/objectId")
            .asText();
    browser.call(
        "DOM.setFileInputFiles",
        Map.of("objectId", input, "files", List.of(file.toRealPath().toString())));
  }

  /** With the keyboard. */
  private void press(String selector) throws Exception {
    until(
        () ->
            browser
                .evaluate(
                    "(e => (e?.focus(), document.activeElement == e))(" + shown(selector) + ")")
                .equals("true"));
    browser.call(
        "Input.dispatchKeyEvent",
        Map.of("type", "keyDown", "key", "Enter", "text", "\r", "windowsVirtualKeyCode", 13));
    browser.call(
        "Input.dispatchKeyEvent",
        Map.of("type", "keyUp", "key", "Enter", "windowsVirtualKeyCode", 13));
  }

  private void resize(int width) throws Exception {
    browser.call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    browser.evaluate(
        "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
  }

  /** Nothing may be wider than the screen. */
  private void shoot(String name) throws Exception {
    for (int width : new int[] {PHONE, WIDE}) {
      resize(width);
      assertThat(Integer.parseInt(browser.evaluate("document.documentElement.scrollWidth")))
          .isLessThanOrEqualTo(width);
      String picture =
          browser
              .call("Page.captureScreenshot", Map.of("captureBeyondViewport", true))
              .get("data")
              .asText();
      Files.write(
          Files.createDirectories(Path.of("target/screenshots"))
              .resolve(name + "-" + width + ".png"),
          Base64.getDecoder().decode(picture));
    }
  }
}
