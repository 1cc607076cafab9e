package org.wolfepack.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.wolfepack.cli.console.Console;

/** A command that was run in the test's own process. */
public record Run(int exit, String out, String err) {
  public static final Path P16 = Path.of("../instances/P-n16-k8.vrp");
  public static final Path P19 = Path.of("../instances/P-n19-k2.vrp");

  /** The arguments are strings, paths or numbers. */
  public static Run of(Object... arguments) {
    return interruptible(action -> {}, arguments);
  }

  /** Gives {@code onInterrupt} what Ctrl-C would run. */
  public static Run interruptible(Consumer<Runnable> onInterrupt, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            new PrintWriter(out), new PrintWriter(err), false, System.nanoTime(), onInterrupt);
    int exit =
        Main.run(console, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(exit, out.toString(), err.toString());
  }

  /** Standard output, which must be one JSON object and nothing else. */
  public JsonNode json() {
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out);
    } catch (JsonProcessingException malformed) {
      throw new AssertionError(toString(), malformed);
    }
  }
}
