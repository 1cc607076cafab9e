package org.wolfepack.cli.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wolfepack.io.plan.DayPlan;
import org.wolfepack.io.plan.GeoJson;
import org.wolfepack.io.plan.PlanWorkbook;
import org.wolfepack.io.plan.SolutionFile;

/** The forms that a result takes, with the names under which a server has them. */
public enum PlanFile {
  JSON("result.json", "application/json"),
  /** The result in the layout of VROOM, for its input. */
  VROOM("vroom.json", "application/json"),
  SUMMARY("summary.txt", "text/plain; charset=utf-8"),
  WORKBOOK("plan.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
  TABLE("plan.csv", "text/csv; charset=utf-8"),
  GEOJSON("plan.geojson", "application/geo+json"),
  NUMBERED("plan.sol", "text/plain; charset=utf-8"),
  PICTURE("plan.svg", "image/svg+xml"),
  REPORT("report.html", "text/html; charset=utf-8"),
  /** What the live page draws. */
  MAP("map.json", "application/json");

  public final String fileName;
  public final String mediaType;

  PlanFile(String fileName, String mediaType) {
    this.fileName = fileName;
    this.mediaType = mediaType;
  }

  public static Optional<PlanFile> named(String fileName) {
    return Stream.of(values()).filter(kind -> kind.fileName.equals(fileName)).findFirst();
  }

  /** What {@code --out} writes to a file of this name. */
  public static PlanFile forOut(Path file) {
    if (SolutionFile.hasExtension(file, ".xlsx")) return WORKBOOK;
    if (SolutionFile.hasExtension(file, ".geojson")) return GEOJSON;
    if (SolutionFile.hasExtension(file, ".json")) return JSON;
    return SolutionFile.hasExtension(file, ".csv") ? TABLE : NUMBERED;
  }

  /**
   * A plan in one of the forms that need nothing else.
   *
   * @param facts for the top of a workbook
   */
  public byte[] of(DayPlan plan, List<List<Object>> facts) {
    return switch (this) {
      case WORKBOOK -> PlanWorkbook.bytes(plan, facts);
      case TABLE -> SolutionFile.table(plan).getBytes(UTF_8);
      case NUMBERED -> SolutionFile.numbered(plan).getBytes(UTF_8);
      case GEOJSON -> GeoJson.text(plan).getBytes(UTF_8);
      default -> throw new IllegalArgumentException(fileName);
    };
  }
}
