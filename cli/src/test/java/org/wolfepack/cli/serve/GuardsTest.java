package org.wolfepack.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.openssl.jcajce.JcaPKCS8Generator;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.cli.Run;
import org.wolfepack.cli.answer.PlanFile;
import org.wolfepack.cli.options.SolveOptions;
import org.wolfepack.cli.web.Submission;

@Timeout(180)
class GuardsTest {
  private static final String INSTANCE = "name=file; filename=p.vrp";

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
  void everyRouteWithDataNeedsTheTokenAndThisSite() throws Exception {
    server.start("--threads=1");
    String solve =
        "/api/solves/"
            + server.queue(
                Run.P16, "--certificate=" + folder.resolve("c"), "--trace=" + folder.resolve("t"));
    server.ended(solve.replaceFirst(".*/", ""));
    List<String> routes =
        new ArrayList<>(
            List.of(
                "GET /api/solves",
                "GET /api/workers",
                "GET /api/server",
                "GET /metrics",
                "GET " + solve,
                "POST " + solve + "/cancel"));
    Stream.concat(
            Stream.of(PlanFile.values()).map(kind -> kind.fileName),
            Stream.of("search.json", "certificate", "trace.json"))
        .forEach(name -> routes.add("GET " + solve + "/" + name));
    routes.add("DELETE " + solve);

    for (String route : routes) {
      String[] parts = route.split(" ", -1);
      assertThat(status(server.bare(parts[0], parts[1]))).as(route).isEqualTo(401);
      assertThat(status(server.bare(parts[0], parts[1] + "?token=" + server.token())))
          .isEqualTo(401);
      assertThat(
              status(
                  server
                      .bare(parts[0], parts[1])
                      .header("Authorization", "Bearer " + server.token().substring(1))))
          .isEqualTo(401);
      assertThat(
              status(server.request(parts[0], parts[1]).header("Origin", "http://other.example")))
          .isEqualTo(403);
      assertThat(status(server.request(parts[0], parts[1]).header("Sec-Fetch-Site", "cross-site")))
          .isEqualTo(403);
      // This instance is not VROOM's, so it has no result in that layout.
      int allowed = route.endsWith(PlanFile.VROOM.fileName) ? 404 : 200;
      assertThat(status(server.request(parts[0], parts[1]))).as(route).isEqualTo(allowed);
    }
    assertThat(status(server.bare("POST", "/api/solves"))).isEqualTo(401);
    assertThat(server.send(server.bare("GET", "/health")).body()).isEqualTo("ok\n");
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(server.state.resolve("token"))))
        .isEqualTo("rw-------");
  }

  private int status(HttpRequest.Builder request) throws Exception {
    return server.send(request).statusCode();
  }

  @Test
  void noRequestNamesAPathOrBringsCode() throws Exception {
    server.start("--threads=1");
    String instance = Files.readString(Run.P16);
    Path there = Files.writeString(folder.resolve("there.csv"), "a secret");
    Set<String> names = new TreeSet<>(SolveOptions.fileOptions());
    names.addAll(
        List.of(
            "--out", "--plot", "--report", "--trace", "--certificate", "--checkpoint", "--file"));
    List<HttpRequest.Builder> requests = new ArrayList<>();
    for (String name : names) {
      requests.add(server.form(INSTANCE, instance, "name=" + name.substring(2), there.toString()));
      requests.add(server.form(INSTANCE, instance, "name=options", name + " " + there));
    }
    requests.add(server.form("name=options", there.toString()));
    requests.add(server.form(INSTANCE, instance, "name=options", "@" + there));
    requests.add(server.form(INSTANCE, instance, "name=listen", "127.0.0.1:0"));
    requests.add(server.form(INSTANCE, instance, "name=plugin; filename=own.jar", "PK"));
    requests.add(server.form(INSTANCE, instance, "name=\"../up\"; filename=x", "x"));

    for (HttpRequest.Builder request : requests) {
      HttpResponse<String> answer = server.send(request);
      assertThat(answer.statusCode()).as(answer.body()).isEqualTo(400);
      assertThat(answer.body()).doesNotContain("secret", server.state.toString());
    }
    assertThat(there).hasContent("a secret");
    assertThat(server.get("/api/solves")).isEmpty();
    assertThat(server.state.resolve("scratch")).isEmptyDirectory();
  }

  @Test
  void aFilesNameIsNeverAPathAndStaysTextInHeaders() throws Exception {
    server.start("--threads=1");
    String stops = Files.readString(Path.of("../instances/stops.csv"));
    String answer =
        server
            .send(
                server.form(
                    "name=file; filename=\"../../../d\u00eda; <b>.csv\"",
                    stops,
                    "name=capacity",
                    "40"))
            .body();
    String id = new ObjectMapper().readTree(answer).get("id").asText();
    server.ended(id);

    assertThat(server.state.resolve("solves/" + id + "/input/file")).isNotEmptyDirectory();
    assertThat(
            server
                .send(server.request("GET", "/api/solves/" + id + "/plan.csv"))
                .headers()
                .firstValue("Content-Disposition")
                .orElseThrow())
        .matches("attachment; filename=\"[\\w.-]+\"; filename\\*=UTF-8''[\\w.%-]+");
    assertThat(status(server.request("GET", "/api/solves/" + id + "/request.json"))).isEqualTo(404);
  }

  @Test
  @EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
  void inASmallHeapAnOversizedUploadIsRefusedAndAHungrySolveEndsAlone() throws Exception {
    server.startProcess("256m", "--threads=1");
    String head = "--cut\r\nContent-Disposition: form-data; " + INSTANCE + "\r\n\r\n";
    assertThat(sendEndless("Content-Length: " + (Submission.MOST_BYTES + 1), "")).contains(" 413 ");
    assertThat(
            sendEndless(
                "Transfer-Encoding: chunked",
                Long.toHexString(2 * Submission.MOST_BYTES) + "\r\n" + head))
        .contains(" 413 ");
    TestServer.until(() -> server.state.resolve("scratch").toFile().list().length == 0);

    String other = server.queue(TestServer.hard(folder));
    Path huge = folder.resolve("huge.vrp");
    Run.of("generate", "--customers=5000", "--out", huge);
    assertThat(server.run("solve", huge).err()).contains("memory");
    Run small = server.run("solve", Run.P19, "--json");
    assertThat(small.json().get("cost").asInt()).as("%s", small).isEqualTo(212);
    assertThat(server.run("cancel", other, "--json").json().get("ending").asText())
        .isEqualTo("cancelled");
    assertThat(folder.resolve("serve0.log")).content().doesNotContain(server.token());
  }

  /** Sends until the server answers, and returns the answer's first line. */
  private String sendEndless(String length, String start) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port)) {
      String request =
          "POST /api/solves HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer %s\r\nContent-Type: multipart/form-data; boundary=cut\r\n%s\r\n\r\n%s";
      socket
          .getOutputStream()
          .write(request.formatted(server.token(), length, start).getBytes(UTF_8));
      byte[] filler = "x".repeat(1 << 16).getBytes(UTF_8);
      for (long sent = 0; !start.isEmpty() && sent <= Submission.MOST_BYTES; sent += filler.length)
        socket.getOutputStream().write(filler);
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }
  }

  @Test
  void beyondLoopbackThePageNeedsTls() {
    for (Run refused :
        List.of(
            Run.of("serve", "--http=0.0.0.0:0", "--state", server.state),
            Run.of("solve", Run.P16, "--http=0.0.0.0:0"))) {
      assertThat(refused.exit()).isEqualTo(2);
      assertThat(refused.err()).contains("--http-cert and --http-key, or --insecure");
    }
  }

  @Test
  void withTlsOnlyAClientThatTrustsTheCertificateSendsItsToken() throws Exception {
    KeyPair pair = KeyPairGenerator.getInstance("EC").generateKeyPair();
    X500Principal name = new X500Principal("CN=test");
    Path key = pem("key.pem", pair.getPrivate());
    Path certificate =
        pem(
            "cert.pem",
            new JcaX509v3CertificateBuilder(
                    name,
                    BigInteger.ONE,
                    Date.from(Instant.EPOCH),
                    Date.from(Instant.now().plusSeconds(3600)),
                    name,
                    pair.getPublic())
                .addExtension(
                    Extension.subjectAlternativeName,
                    false,
                    new GeneralNames(new GeneralName(GeneralName.iPAddress, "127.0.0.1")))
                .build(new JcaContentSignerBuilder("SHA256withECDSA").build(pair.getPrivate())));
    Path other =
        pem("other.pem", KeyPairGenerator.getInstance("EC").generateKeyPair().getPrivate());
    assertThat(
            Run.of(
                    "serve",
                    "--http=127.0.0.1:0",
                    "--state",
                    server.state,
                    "--http-cert",
                    certificate,
                    "--http-key",
                    other)
                .err())
        .contains("this is not the key of");
    server.start("--threads=1", "--http-cert=" + certificate, "--http-key=" + key);
    String url = server.url().replace("http:", "https:");

    assertThat(Run.of("solve", Run.P16, "--on", url).err())
        .contains("--trust FILE")
        .doesNotContain(server.token());
    assertThat(Run.of("solve", Run.P16, "--on", url, "--trust", certificate).out())
        .contains("optimal");
  }

  private Path pem(String name, Object content) throws IOException {
    try (JcaPEMWriter pem = new JcaPEMWriter(Files.newBufferedWriter(folder.resolve(name)))) {
      pem.writeObject(
          content instanceof PrivateKey key ? new JcaPKCS8Generator(key, null) : content);
    }
    return folder.resolve(name);
  }
}
