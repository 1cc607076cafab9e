package org.wolfepack.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLHandshakeException;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.ServerOptions;
import org.wolfepack.cli.web.AccessToken;
import org.wolfepack.cli.web.PemKeys;
import org.wolfepack.io.text.PendingFile;
import org.wolfepack.search.FatalFailure;

/**
 * The HTTP API of one server. Once that has answered, it is waited for whenever it is away.
 * Thread-safe.
 */
public final class ServerClient {
  private static final Logger LOG = LoggerFactory.getLogger(ServerClient.class);
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern TOKEN = Pattern.compile("[#?&]token=([^&#]*)");
  private static final Duration CONNECTING = Duration.ofSeconds(10);

  /** A connection that has gone silent is given up after so long, unless it carries files. */
  private static final Duration ANSWERING = Duration.ofSeconds(30);

  private static final long RETRY_MILLIS = 500;

  private final URI base;
  private final String token;
  private final HttpClient http;
  private volatile boolean hasAnswered;

  public ServerClient(ServerOptions options) {
    String url = options.url;
    if (url == null) throw new UsageException("Give the server's address as --on URL.");
    base = base(url.replaceFirst("[#?].*", ""));
    Matcher inAddress = TOKEN.matcher(url);
    token =
        (inAddress.find()
                ? URLDecoder.decode(inAddress.group(1), UTF_8)
                : Objects.requireNonNullElse(System.getenv(AccessToken.VARIABLE), ""))
            .strip();
    if (!token.matches("\\p{Graph}+"))
      throw new UsageException(
          "The server needs its token. Set "
              + AccessToken.VARIABLE
              + " to what is in the file `token` of its --state folder.");
    HttpClient.Builder builder =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(CONNECTING);
    if (options.trusted != null) builder.sslContext(PemKeys.trusting(options.trusted));
    http = builder.build();
  }

  private static URI base(String url) {
    String whole = (url.contains("://") ? "" : "http://") + url.replaceFirst("/*$", "") + "/";
    try {
      URI address = new URI(whole);
      if (address.getHost() != null && address.getScheme().matches("https?")) return address;
    } catch (URISyntaxException e) {
      LOG.debug("The address cannot be read", e);
    }
    throw new UsageException(
        "--on: '" + url + "' is not an address such as http://127.0.0.1:8080.");
  }

  /** With no token in it. */
  public URI address() {
    return base;
  }

  /** The build that runs there. */
  public String version() throws IOException, InterruptedException {
    return get("api/server").path("version").asText();
  }

  /** The path of a solve, or of its part. */
  static String of(String id, String part) {
    return "api/solves/" + URLEncoder.encode(id, UTF_8) + part;
  }

  JsonNode get(String path) throws IOException, InterruptedException {
    return json(send(request(path).timeout(ANSWERING).build()));
  }

  JsonNode post(String path) throws IOException, InterruptedException {
    return json(send(request(path).timeout(ANSWERING).POST(BodyPublishers.noBody()).build()));
  }

  /** Returns the solve's id. Its key lets the request be repeated if the answer is lost. */
  String submit(RemoteRequest solve) throws IOException, InterruptedException {
    // A refusal that comes in the middle of a large upload could look like a lost connection.
    if (!hasAnswered) get("api/server");
    String key = UUID.randomUUID().toString();
    HttpRequest.Builder post =
        request("api/solves")
            .header("Idempotency-Key", key)
            .header("Content-Type", "multipart/form-data; boundary=" + key);
    return json(send(post.POST(BodyPublishers.ofInputStream(() -> solve.body(key))).build()))
        .path("id")
        .asText();
  }

  /** Null if the solve has no such file. */
  byte @Nullable [] download(String id, String name) throws IOException, InterruptedException {
    HttpResponse<byte[]> answer = send(request(of(id, "/" + name)).build());
    return answer.statusCode() == HttpStatus.NOT_FOUND_404 ? null : body(answer);
  }

  /** For files that may not fit in memory. Returns false if the solve has no such file. */
  boolean download(String id, String name, Path file) throws IOException, InterruptedException {
    while (true) {
      HttpResponse<InputStream> answer =
          send(request(of(id, "/" + name)).build(), BodyHandlers.ofInputStream());
      try (InputStream in = answer.body();
          PendingFile pending = PendingFile.open(file)) {
        if (answer.statusCode() != HttpStatus.OK_200) return false;
        if (!copy(in, pending.stream())) continue;
        pending.commit();
        return true;
      }
    }
  }

  /** False if the connection dropped. */
  private static boolean copy(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[1 << 16];
    while (true) {
      int read;
      try {
        read = in.read(buffer);
      } catch (IOException dropped) {
        return false;
      }
      if (read < 0) return true;
      out.write(buffer, 0, read);
    }
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(base.resolve(path)).header("Authorization", "Bearer " + token);
  }

  private HttpResponse<byte[]> send(HttpRequest request) throws InterruptedException {
    return send(request, BodyHandlers.ofByteArray());
  }

  private <T> HttpResponse<T> send(HttpRequest request, HttpResponse.BodyHandler<T> handler)
      throws InterruptedException {
    for (boolean first = true; ; first = false) {
      try {
        HttpResponse<T> answer = http.send(request, handler);
        // A proxy answers these while the server is away.
        boolean away =
            answer.statusCode() >= HttpStatus.BAD_GATEWAY_502
                && answer.statusCode() <= HttpStatus.GATEWAY_TIMEOUT_504;
        if (away) throw new IOException("it is not available");
        if (!first) LOG.info("The server is back");
        hasAnswered = true;
        return answer;
      } catch (IOException e) {
        if (!hasAnswered) throw unreachable(e);
        if (first) LOG.warn("Lost the server at {}. Waiting for it to come back", base);
        Thread.sleep(RETRY_MILLIS);
      }
    }
  }

  private UsageException unreachable(IOException cause) {
    String why =
        cause instanceof SSLHandshakeException
            ? "Its TLS is not trusted ("
                + cause.getMessage()
                + "). If its certificate signs itself, give that as --trust FILE."
            : "Check that `wolfepack serve` runs there, and whether it takes http or https.";
    return new UsageException("No server answers at " + base + ". " + why, cause);
  }

  private JsonNode json(HttpResponse<byte[]> answer) throws IOException {
    return JSON.readTree(body(answer));
  }

  private byte[] body(HttpResponse<byte[]> answer) throws IOException {
    int status = answer.statusCode();
    if (status == HttpStatus.OK_200) return answer.body();
    boolean ours =
        answer.headers().firstValue("Content-Type").orElse("").equals("application/json");
    String message =
        ours
            ? JSON.readTree(answer.body()).path("error").asText()
            : base + " answers " + status + ", and may not be Wolfepack.";
    if (HttpStatus.isServerError(status)) throw new FatalFailure(message);
    throw new UsageException(message);
  }
}
