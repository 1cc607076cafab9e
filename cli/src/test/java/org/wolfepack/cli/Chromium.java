package org.wolfepack.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** One tab of a headless Chromium, driven through its DevTools protocol on loopback. */
public final class Chromium implements AutoCloseable {
  private static final String READY = "DevTools listening on ";
  private static final ObjectMapper JSON = new ObjectMapper();

  /** What the page asked for since it was opened. */
  public final List<String> requests = new ArrayList<>();

  /** Console messages and exceptions since the page was opened. */
  public final List<String> complaints = new ArrayList<>();

  private final Process process;
  private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
  private WebSocket socket;
  private String tab = "";
  private int lastId;

  /** The one that the property {@code wolfepack.chromium} names. */
  public Chromium() throws IOException {
    // Not a @TempDir: the browser's helpers may still be writing as it is removed.
    Path profile = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "chromium");
    process =
        new ProcessBuilder(
                System.getProperty("wolfepack.chromium"),
                "--headless",
                "--no-sandbox", // Root cannot have one, and CI is root.
                "--disable-gpu",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
  }

  public void connect() throws IOException, InterruptedException {
    BufferedReader log = process.errorReader(StandardCharsets.UTF_8);
    String line = log.lines().filter(text -> text.startsWith(READY)).findFirst().orElseThrow();
    URI address = URI.create(line.substring(READY.length()));
    socket =
        HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address, new Inbox()).join();
    String target =
        call("Target.createTarget", Map.of("url", "about:blank")).path("targetId").asText();
    tab =
        call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
            .path("sessionId")
            .asText();
    for (String domain : List.of("Page", "Network", "Log", "Runtime"))
      call(domain + ".enable", Map.of());
  }

  public void open(URI page) throws IOException, InterruptedException {
    requests.clear();
    complaints.clear();
    call("Page.navigate", Map.of("url", page.toString()));
    evaluate(
        "new Promise(done => document.readyState == 'complete' ? done(0) : onload = () => done(0))");
  }

  public String evaluate(String script) throws IOException, InterruptedException {
    return call("Runtime.evaluate", Map.of("expression", script, "awaitPromise", true))
        .at("/result/value")
        .asText();
  }

  public JsonNode call(String method, Map<String, Object> parameters)
      throws IOException, InterruptedException {
    var command = JSON.createObjectNode().put("id", ++lastId).put("method", method);
    command.set("params", JSON.valueToTree(parameters));
    if (!tab.isEmpty()) command.put("sessionId", tab);
    socket.sendText(command.toString(), true).join();
    while (true) {
      String text = inbox.poll(2, TimeUnit.MINUTES);
      if (text == null) throw new IOException("Chromium did not answer " + method);
      JsonNode message = JSON.readTree(text);
      if (message.has("error")) throw new IOException(text);
      if (message.path("id").asInt() == lastId) return message.path("result");
      switch (message.path("method").asText()) {
        case "Network.requestWillBeSent" ->
            requests.add(message.at("/params/request/url").asText());
        case "Log.entryAdded", "Runtime.consoleAPICalled", "Runtime.exceptionThrown" ->
            complaints.add(text);
        default -> {}
      }
    }
  }

  @Override
  public void close() {
    List<ProcessHandle> family = new ArrayList<>(process.descendants().toList());
    family.add(process.toHandle());
    family.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  private final class Inbox implements WebSocket.Listener {
    private final StringBuilder parts = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      parts.append(part);
      if (last) {
        inbox.add(parts.toString());
        parts.setLength(0);
      }
      return WebSocket.Listener.super.onText(from, part, last);
    }
  }
}
