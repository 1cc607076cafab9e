package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.TableOptions;
import org.wolfepack.io.options.VehicleOptions;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RoutingModel;

/** What a workbook says only in its number formats, or on a sheet that has no role. */
class SheetsAndFormatsTest extends InFolder {
  private static final String STOPS = "Stops:name,x,y,demand/Depot,0,0,0/Ana,3,0,600/Bo,3,4,700";
  private static final String FLEET = "Fleet:type,count,capacity/van,2,1500";
  private static final String ROADS = ",Depot,Ana,Bo/Depot,0@,3@,5@/Ana,3@,0@,4@/Bo,5@,4@,0@";
  private static final TableOptions CHOSEN = TableOptions.NONE.withSheet("Stops");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 "kg"        | 0.0 "t"       | 1.5  | 1500
      #,##0\\ \\k\\g   | 0.0" tonnes"  | 1.5  | 1500
      0 [$kg-407]   | "t" 0.0       | 1.5  | 1500
      0 "kg"        | 0.0, "t"      | 1500 | 1500
      0 "kg"        | 0 "kg"        | 1500 | 1500
      0 "l"         | 0.0 "m³"      | 1.5  | 1500
      0 "kg"        | 0.0,,"m"      | 1500 | 1500
      """)
  void aCapacityIsPutInTheUnitOfTheDemands(
      String demands, String limit, String stored, long capacity) throws IOException {
    Path book =
        book(
            Map.of("@", demands, "&", limit),
            STOPS.replace("00", "00@"),
            FLEET.replace("1500", stored + "&"));

    Instance instance = read(book, TableOptions.NONE);

    assertThat(instance.demands().amounts()).containsExactly(0, 600, 700);
    assertThat(instance.capacity()).isEqualTo(capacity);
  }

  @Test
  void soIsACapacityBesideTheStops() throws IOException {
    Path book =
        book(
            Map.of("@", "0 \"kg\"", "&", "0 \"t\""),
            "S:name,x,y,demand,capacity/Depot,0,0,0@,2&/Ana,3,0,600@");

    assertThat(read(book, TableOptions.NONE).capacity()).isEqualTo(2000);
  }

  @Test
  void unitsThatDoNotConvertOrThatDifferInAColumnAreRefused() throws IOException {
    Map<String, String> formats = Map.of("@", "0 \"lb\"", "&", "0 \"kg\"");
    Path pounds = book(formats, STOPS.replace("00", "00@"), FLEET + "&");
    assertThatThrownBy(() -> read(pounds, TableOptions.NONE))
        .hasMessageContaining("book.xlsx[Fleet]:2: \"kg\" and \"lb\" are in different units");

    Path mixed = book(formats, STOPS.replace("600", "600@") + "&", FLEET);
    assertThatThrownBy(() -> read(mixed, TableOptions.NONE))
        .hasMessageContaining("book.xlsx[Stops]:4:")
        .hasMessageContaining("700 kg");
  }

  @ParameterizedTest
  @ValueSource(strings = {ROADS, "0@,3@,5@/3@,0@,4@/5@,4@,0@"})
  void rangesAndRatesArePutInTheUnitOfTheMatrix(String matrix) throws IOException {
    Path book =
        book(
            Map.of("@", "0 \"km\"", "&", "0 \"mi\"", "~", "0.00 \"€/mi\""),
            STOPS,
            "Fleet:type,count,capacity,range,rate/van,2,1500,100&,1.609344~",
            "Distances:" + matrix);

    RoutingModel model = read(book, TableOptions.NONE).model();

    assertThat(model.distances()).containsExactly(0, 3, 5, 3, 0, 4, 5, 4, 0);
    assertThat(model.types().get(0).maxDistance()).isEqualTo(160.9344);
    assertThat(model.types().get(0).distanceCost()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      name,ready,due/Ana,08:00,09:00     | has "ready", "due"
      account,window/Ana,08:00-09:00     | has "window"
      customer,skills/Ana,cold           | has "skills"
      type,count,capacity/lorry,1,9000   | has "capacity"
      truck,count/lorry,1                | has "count"
      ,Depot,Ana,Bo/Depot,0,7,9/Ana,7,0,8/Bo,9,8,0 | looks like a matrix
      """)
  void aSpareSheetOfConstraintsIsRefusedUntilItIsLeftOut(String rows, String cause)
      throws IOException {
    Path book = book(Map.of("@", "0"), STOPS, FLEET, "Distances:" + ROADS, "More data:" + rows);

    assertThatThrownBy(() -> read(book, CHOSEN.ignoring("rest")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("book.xlsx: the sheet \"More data\"")
        .hasMessageContaining(cause)
        .hasMessageEndingWith("--ignore \"sheet:More data\"");
    assertThat(read(book, TableOptions.NONE.ignoring("sheet:More data")).capacity())
        .isEqualTo(1500);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ask Ana about the capacity/Windows open at 08:00",
        "column,meaning/demand,weight of the order/skills,what it needs/due,the latest start",
        "task,name,due date/call,Ana,2027-03-09",
        "type,count/late,3",
        "name,ready,due",
        "name,lat,lon,demand,due/Depot,50,8,0/Cy,50,9,5,09:00"
      })
  void notesAndOtherDaysArePassedOver(String rows) throws IOException {
    assertThat(read(book(Map.of(), STOPS, FLEET, "Other:" + rows), CHOSEN).ids())
        .containsExactly("Depot", "Ana", "Bo");
  }

  @Test
  void soAreTheSheetsOfOurOwnPlan() throws IOException {
    Path book =
        book(
            Map.of(),
            STOPS,
            "Summary:Status,optimal/route,vehicle,start,end,stops,load,distance,cost/1,van,Depot,Depot,2,1300,12,12",
            "Routes:route,order,stop,load,distance,vehicle,from/1,1,Ana,600,3,van,Depot");

    assertThat(InstanceReader.read(book, Samples.CAPACITY_10).notes())
        .anyMatch(note -> note.endsWith("not used: \"Summary\", \"Routes\""));
  }

  @Test
  void andASheetInWhosePlaceAnOptionNamesAFile() throws IOException {
    Path fleet = samples.save("fleet.csv", "type,capacity\nlorry,9000\n");
    ReadOptions options = ReadOptions.DEFAULTS.with(VehicleOptions.NONE.withFiles(fleet, null));

    assertThat(InstanceReader.read(book(Map.of(), STOPS, FLEET), options).instance().capacity())
        .isEqualTo(9000);
  }

  private static Instance read(Path book, TableOptions table) {
    return InstanceReader.read(book, ReadOptions.DEFAULTS.with(table)).instance();
  }

  /**
   * Each sheet is its name, a colon, and rows between slashes. A mark after a number picks its
   * format.
   */
  private Path book(Map<String, String> formats, String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      for (String content : sheets) {
        String[] parts = content.split(":", 2);
        Worksheet sheet = book.newWorksheet(parts[0]);
        String[] rows = parts[1].split("/", -1);
        for (int row = 0; row < rows.length; row++) {
          String[] cells = rows[row].split(",", -1);
          for (int column = 0; column < cells.length; column++) {
            String number = cells[column].replaceFirst("[@&~]$", "");
            if (number.matches("[\\d.]+")) sheet.value(row, column, new BigDecimal(number));
            else sheet.value(row, column, cells[column]);
            String format = formats.get(cells[column].substring(number.length()));
            // The library writes a format into its XML as it is.
            if (format != null)
              sheet.style(row, column).format(format.replace("\"", "&quot;")).set();
          }
        }
      }
    }
    return samples.save("book.xlsx", bytes.toByteArray());
  }
}
