package org.wolfepack.cli.answer;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.wolfepack.io.plan.SolutionFile;

/** The forms that a result takes, with the names under which a server has them. */
public enum PlanFile {
  JSON("result.json", "application/json"),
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
  static PlanFile forOut(Path file) {
    if (SolutionFile.hasExtension(file, ".xlsx")) return WORKBOOK;
    if (SolutionFile.hasExtension(file, ".geojson")) return GEOJSON;
    return SolutionFile.hasExtension(file, ".csv") ? TABLE : NUMBERED;
  }
}
