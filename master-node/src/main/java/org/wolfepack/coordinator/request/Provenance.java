package org.wolfepack.coordinator.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.settings.Settings;

/**
 * What made a result, so that it can be made again.
 *
 * @param options as the user typed them, each as NAME or NAME=VALUE
 */
public record Provenance(String version, long seed, List<String> options) {
  private static final int DIGEST_DIGITS = 10;

  /** Of a solve by this build. */
  public Provenance(long seed, List<String> options) {
    this(thisVersion(), seed, options);
  }

  /** Of a solve by this build that had no command line: its tunables and techniques, as options. */
  public static Provenance of(Settings settings) {
    Stream<String> tunables =
        settings.overrides().entrySet().stream()
            .map(set -> "--set=" + set.getKey() + "=" + Tunables.plain(set.getValue()));
    Stream<String> techniques = settings.without().stream().map(off -> "--without=" + off.key());
    return new Provenance(settings.seed(), Stream.concat(tunables, techniques).sorted().toList());
  }

  /** The release and the start of its sources' digest, such as {@code 0.1.0+3f9c1a7e52}. */
  public static String thisVersion() {
    try (InputStream in =
        Objects.requireNonNull(Provenance.class.getResourceAsStream("version.txt"))) {
      String whole = new String(in.readAllBytes(), UTF_8).strip();
      return whole.substring(0, whole.indexOf('+') + 1 + DIGEST_DIGITS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public JsonObject json() {
    return new JsonObject().put("version", version).put("seed", seed).put("options", options);
  }

  public String inWords() {
    String typed = options.isEmpty() ? "no options" : "options " + String.join(" ", options);
    return "Wolfepack " + version + ", seed " + seed + ", " + typed;
  }
}
