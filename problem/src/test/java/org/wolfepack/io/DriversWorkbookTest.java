package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wolfepack.io.plan.DayPlan;
import org.wolfepack.io.plan.PlanWorkbook;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.workbook.WorkbookFile;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;

class DriversWorkbookTest extends InFolder {
  private static final String STOPS =
      "name,phone,lat,lon,demand,pickup,ready,due,penalty/Depot,,53.78,-1.57,,,07:00,18:00,"
          + "/Ana,0113 1,53.8,-1.57,6,2,08:00,09:00,/Bo,0113 2,53.82,-1.57,3,7,10:00,11:00,/Cy,0113 3,53.9,-1.5,20,,,,5";

  private Path workbook(String vehicle) {
    LoadedInstance loaded =
        samples.typed(
            STOPS,
            "--speed 30",
            "--buffer 10",
            "--fleet id,driver,capacity/" + vehicle + ",Raj,10");
    Instance instance = loaded.instance();
    DayPlan plan =
        DayPlan.of(instance, loaded.details(), Solution.of(instance, List.of(Route.of(1, 2))));
    return samples.save(
        "plan.xlsx", PlanWorkbook.bytes(plan, List.of(List.of("Status", "optimal"))));
  }

  private static List<String> lines(WorkbookFile book, String sheet) {
    try (TextFile text = book.open(sheet)) {
      return text.peek(99).stream()
          .map(line -> line.text().replace("\"", "").stripTrailing().replace('\t', '|'))
          .toList();
    }
  }

  @Test
  void aDriverSeesThePromisedWindowsTheLoadOnBoardAndThePlannersColumns() {
    try (WorkbookFile book = new WorkbookFile(workbook("V1"))) {
      assertThat(book.sheets(true)).containsExactly("Summary", "Routes", "Left out", "Route 1 V1");
      assertThat(lines(book, "Route 1 V1"))
          .containsExactly(
              "Route 1, vehicle V1",
              "sample  ·  2 stops  ·  8.9 km  ·  07:56 to 10:09 (2 h 13 min)  ·  driver: Raj",
              "No.|Stop|phone|Window|Arrive|Wait (min)|Leave|Deliver|Collect|On board|Map|Done",
              "|Depot|||||07:56|||9|map",
              "1|Ana|0113 1|08:00–09:00|08:00||08:00|6|2|5|map",
              "2|Bo|0113 2|10:00–11:00|08:04|116|10:00|3|7|9|map",
              "|Depot|||10:09|||||9|map");
      assertThat(lines(book, "Left out"))
          .last()
          .isEqualTo("Cy|no vehicle can carry it|20|0113 3|map");
    }
  }

  @Test
  void anyVehiclesNameGivesALegalSheetName() {
    try (WorkbookFile book =
        new WorkbookFile(workbook("'[a]:*?\\" + "🚚".repeat(3) + "x".repeat(40)))) {
      assertThat(book.sheets(true)).last().asString().matches("Route 1 +a +x+").hasSize(31);
    }
  }
}
