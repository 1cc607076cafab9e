package org.wolfepack.cli.serve;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wolfepack.cli.answer.PlanFile;
import org.wolfepack.cli.answer.PreparedSolve;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.web.Submission;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.io.text.InputException;
import org.wolfepack.search.FatalFailure;

/**
 * What was asked, as {@code request.json} has it.
 *
 * @param submitted in ISO 8601
 */
record StoredRequest(
    String submitted, String instance, List<String> options, List<StoredFile> files) {
  private static final int LONGEST_NAME = 60;
  private static final int LONGEST_SHOWN = 300;

  /**
   * One upload.
   *
   * @param name as the user gave it
   * @param stored its name in the folder {@code input/ROLE}
   */
  record StoredFile(String role, String name, String stored) {
    static StoredFile of(Submission.Upload upload) {
      String name = tail(upload.name().replaceAll("\\p{Cntrl}", " "), LONGEST_SHOWN);
      // Readers take the problem's name and format from the file's, so as much of it as is safe
      // stays.
      String stored =
          tail(name.replaceFirst("^.*[/\\\\]", ""), LONGEST_NAME).replaceFirst("^\\.*$", "file");
      try {
        return new StoredFile(upload.role(), name, Path.of(stored).getFileName().toString());
      } catch (InvalidPathException unsuitable) {
        return new StoredFile(upload.role(), name, stored.replaceAll("[^\\w. -]", "_"));
      }
    }

    private static String tail(String text, int length) {
      return text.substring(
          text.offsetByCodePoints(0, Math.max(0, text.codePointCount(0, text.length()) - length)));
    }

    Path in(Path folder) {
      return folder.resolve("input").resolve(role).resolve(stored);
    }
  }

  /** A request's options, and its files read. */
  record Opened(RequestOptions options, PreparedSolve solve) {}

  /**
   * Throws {@link UsageException}, in the user's names for the files, if anything is wrong with it.
   */
  Opened open(Path folder, Plugins plugins) {
    Map<String, Path> uploads = new LinkedHashMap<>();
    files.forEach(file -> uploads.put(file.role, file.in(folder)));
    try {
      RequestOptions parsed = RequestOptions.parse(options, uploads, plugins);
      PreparedSolve solve = new PreparedSolve(parsed.solve, plugins, text -> worded(text, folder));
      if (parsed.certificate) solve.requireCertificates();
      if (parsed.master) solve.requireMaster();
      if (parsed.geoJson) solve.requirePositions(Path.of(PlanFile.GEOJSON.fileName));
      return new Opened(parsed, solve);
    } catch (UsageException | InputException | FatalFailure mistake) {
      throw new UsageException(worded(String.valueOf(mistake.getMessage()), folder), mistake);
    }
  }

  private String worded(String text, Path folder) {
    String worded = text;
    for (StoredFile file : files) worded = worded.replace(file.in(folder).toString(), file.name);
    return worded;
  }

  StoredRequest named(String name) {
    return new StoredRequest(submitted, name, options, files);
  }
}
