package org.wolfepack.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.answer.LiveSolve;
import org.wolfepack.cli.answer.Outcome;
import org.wolfepack.cli.answer.PlanFile;
import org.wolfepack.io.text.JsonObject;

/** The files of a solve that is held in memory. */
public final class SolveFiles {
  private SolveFiles() {}

  /**
   * The result's JSON so far, with the solve's state.
   *
   * @param about its other fields
   */
  public static JsonObject state(Brief brief, JsonObject about, @Nullable Outcome outcome) {
    JsonObject json = brief.json().putAll(about);
    if (outcome == null) return json.put("files", List.of());
    return json.putAll(outcome.json())
        .put("files", outcome.files().stream().map(kind -> kind.fileName).toList());
  }

  /** See {@link WatchedSolve#open}. */
  public static @Nullable InputStream open(
      String name, Brief brief, JsonObject about, @Nullable LiveSolve live) {
    if (name.equals(WatchedSolve.SEARCH)) return live == null ? null : stream(live.search());
    Outcome outcome = live == null ? null : live.soFar().orElse(null);
    if (name.equals(WatchedSolve.STATE)) return stream(state(brief, about, outcome));
    if (outcome == null) return null;
    return PlanFile.named(name).map(outcome::file).map(ByteArrayInputStream::new).orElse(null);
  }

  private static InputStream stream(JsonObject json) {
    return new ByteArrayInputStream(json.text().getBytes(UTF_8));
  }
}
