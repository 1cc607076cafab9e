package org.wolfepack.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.MultiPart;

/**
 * A request for a solve, not yet checked.
 *
 * @param options as on a command line
 */
public record Submission(List<String> options, List<Upload> files) {
  /** The most that a request may hold: two matrices of 5,000 stops fit. */
  public static final long MOST_BYTES = 512L << 20;

  public static final String TOO_LARGE =
      "The files of one solve may hold " + (MOST_BYTES >> 20) + " MiB together.";

  /**
   * The field of the instance. Other files are named after their options, such as {@code fleet}.
   */
  public static final String INSTANCE = "file";

  private static final Pattern QUOTED =
      Pattern.compile("\"((?:\\\\.|[^\"\\\\])*+)\"|'([^']*+)'|\\\\(.)");
  private static final Pattern WORD = Pattern.compile("(?:" + QUOTED.pattern() + "|\\S)++");

  /** One file. Its {@code name} is the user's, and is never a path here. */
  public record Upload(String role, String name, Saver content) {}

  /** Writes an upload to its place. */
  public interface Saver {
    void writeTo(Path file) throws IOException;
  }

  static Submission of(Iterable<MultiPart.Part> parts) {
    List<String> options = new ArrayList<>();
    List<Upload> files = new ArrayList<>();
    for (MultiPart.Part part : parts) {
      String field = Objects.requireNonNullElse(part.getName(), "").replaceFirst("^--", "");
      if (part.getFileName() != null) {
        // A browser sends a part even where no file was chosen.
        if (!part.getFileName().isEmpty())
          files.add(
              new Upload(
                  field.equals("instance") ? INSTANCE : field, part.getFileName(), part::writeTo));
        continue;
      }
      String value = part.getContentAsString(UTF_8);
      if (field.equals("options")) options.addAll(words(value));
      else options.add("--" + field + (value.isEmpty() ? "" : "=" + value));
    }
    return new Submission(options, files);
  }

  /**
   * Splits at spaces and removes quotes, as a shell would, so that a refusal's advice can be
   * pasted.
   */
  static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> QUOTED.matcher(word.group()).replaceAll(Submission::unquoted))
        .toList();
  }

  private static String unquoted(MatchResult quoted) {
    String text =
        quoted.group(1) != null
            ? quoted.group(1).replaceAll("\\\\([\"\\\\$`])", "$1")
            : Objects.requireNonNullElse(quoted.group(2), quoted.group(3));
    return Matcher.quoteReplacement(text);
  }
}
