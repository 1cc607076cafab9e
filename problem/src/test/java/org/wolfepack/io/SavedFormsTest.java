package org.wolfepack.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.VehicleOptions;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.TimeCosts;
import org.wolfepack.problem.VehicleType;

/** However a file was saved, every reader gives the values of the clean one. */
class SavedFormsTest extends InFolder {
  private record Form(String name, Function<String, byte[]> save) {
    static Form edit(String name, UnaryOperator<String> edit) {
      return new Form(name, text -> edit.apply(text).getBytes(UTF_8));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Form> ofAnyText() {
    return List.of(
        Form.edit("clean", text -> text),
        Form.edit("byte-order mark", text -> "\uFEFF" + text),
        new Form("UTF-16LE", text -> ("\uFEFF" + text).getBytes(UTF_16LE)),
        new Form("UTF-16BE", text -> ("\uFEFF" + text).getBytes(UTF_16BE)),
        new Form("Windows-1252", text -> text.getBytes(Charset.forName("windows-1252"))),
        Form.edit("decomposed accents", text -> Normalizer.normalize(text, Normalizer.Form.NFD)),
        Form.edit("CRLF", text -> text.replace("\n", "\r\n")),
        Form.edit("CR", text -> text.replace("\n", "\r")),
        Form.edit("no last line break", String::strip),
        Form.edit("Ctrl-Z", text -> text + (char) 0x1a),
        Form.edit("blank lines", text -> "\n" + text.replace("\n", "\n \n")),
        Form.edit("trailing blanks", text -> text.replace("\n", " \t\n")),
        Form.edit("no-break spaces", text -> text.replace(' ', '\u00a0')),
        Form.edit("a title", text -> "Deliveries for Monday, north\n\n" + text));
  }

  static Stream<Form> ofKeywordFiles() {
    return Stream.concat(
        ofAnyText().stream(),
        Stream.of(
            Form.edit("tabs", text -> text.replace(' ', '\t')),
            Form.edit("lower case", text -> text.toLowerCase(Locale.ROOT)),
            Form.edit("decimal commas", text -> text.replace('.', ',')),
            Form.edit("indented", text -> text.indent(3))));
  }

  static Stream<Form> ofTables() {
    return Stream.concat(
        ofAnyText().stream(),
        Stream.of(
            Form.edit("tabs", text -> text.replace(',', '\t')),
            Form.edit("bars", text -> text.replace(',', '|')),
            Form.edit("semicolons", text -> text.replace(',', ';')),
            Form.edit(
                "semicolons, decimal commas", text -> text.replace(',', ';').replace('.', ',')),
            Form.edit("tabs, decimal commas", text -> text.replace(',', '\t').replace('.', ',')),
            Form.edit("quotes", text -> text.replaceAll("[^,\n]+", "\"$0\"")),
            Form.edit(
                "quoted decimal commas", text -> text.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")),
            Form.edit("spaces round cells", text -> text.replace(",", " , ")),
            Form.edit("empty rows", text -> text.replace("\n", "\n,,,\n")),
            Form.edit("empty last columns", text -> text.replace("\n", ",,\n")),
            Form.edit("empty first column", text -> text.replaceAll("(?m)^(?=.)", ",")),
            Form.edit("a padded title", text -> "Demand by store,,,\n,,,\n" + text),
            Form.edit("Excel's sep line", text -> "sep=;\n" + text.replace(',', ';'))));
  }

  @ParameterizedTest
  @MethodSource("ofKeywordFiles")
  void instance(Form form) {
    Path file = samples.save("a.vrp", form.save.apply(Samples.VRP));
    Instance instance = InstanceReader.read(file, ReadOptions.DEFAULTS).instance();
    assertThat(instance.name()).isEqualToIgnoringCase("Peñón");
    assertIsTheRectangle(instance);
  }

  @ParameterizedTest
  @MethodSource("ofKeywordFiles")
  void solution(Form form) {
    SolutionFile read =
        SolutionFile.read(
            samples.save("a.sol", form.save.apply(Samples.SOLUTION)), samples.vrp(Samples.VRP));
    assertThat(read.routes()).containsExactly(Route.of(1, 2), Route.of(3));
    assertThat(read.statedCost()).isEqualByComparingTo("20.5");
  }

  @ParameterizedTest
  @MethodSource("ofTables")
  void customers(Form form) {
    Path file = samples.save("a.csv", form.save.apply(Samples.CSV));
    Instance instance = InstanceReader.read(file, Samples.CAPACITY_10).instance();
    assertThat(instance.ids()).containsExactly("Depot", "Panadería Sur", "Café’s", "Market");
    assertIsTheRectangle(instance);
  }

  @ParameterizedTest
  @MethodSource("ofTables")
  void matrix(Form form) {
    Path file = samples.save("m.csv", form.save.apply(Samples.MATRIX));
    assertThat(samples.withMatrix(Samples.CSV, file).costs()).containsExactly(Samples.ROADS);
  }

  @ParameterizedTest
  @MethodSource("ofTables")
  void fleet(Form form) {
    String table =
        "type,count,capacity,fixed cost,ready,max duration\nCamión,2,10.5,7.25,08:30,90\nVan,,4,,,\n";
    VehicleOptions vehicles =
        new VehicleOptions(
            samples.save("f.csv", form.save.apply(table)),
            null,
            30.0,
            null,
            null,
            null,
            null,
            false);
    double none = Double.POSITIVE_INFINITY;

    assertThat(
            samples
                .load(Samples.CSV, ReadOptions.DEFAULTS.with(vehicles))
                .instance()
                .model()
                .types())
        .containsExactly(
            new VehicleType(
                "Camión",
                2,
                105,
                VehicleType.NO_LIMIT,
                0,
                0,
                7.25,
                1,
                510,
                none,
                90,
                none,
                Set.of(),
                List.of(),
                TimeCosts.FREE,
                VehicleType.UNLIMITED,
                Double.POSITIVE_INFINITY,
                0),
            new VehicleType(
                "Van",
                VehicleType.UNLIMITED,
                40,
                VehicleType.NO_LIMIT,
                0,
                0,
                0,
                1,
                0,
                none,
                none,
                none,
                Set.of(),
                List.of(),
                TimeCosts.FREE,
                VehicleType.UNLIMITED,
                Double.POSITIVE_INFINITY,
                0));
  }

  @ParameterizedTest
  @MethodSource("ofTables")
  void plan(Form form) {
    Path file =
        samples.save(
            "p.csv",
            form.save.apply(
                "route,order,stop\n1,2,Café’s\n2,1,Market\n1,1,Panadería Sur\n1,3,Depot\n"));
    assertThat(SolutionFile.readFeasible(file, samples.csv(Samples.CSV)).routes())
        .containsExactly(Route.of(1, 2), Route.of(3));
  }

  @Test
  void aGuessedCodePageIsOwnedUpTo() {
    Path file = samples.save("a.vrp", Samples.VRP.getBytes(ISO_8859_1));
    assertThat(InstanceReader.read(file, ReadOptions.DEFAULTS).notes())
        .contains("Encoding: a.vrp is not UTF-8; read as Windows-1252");
  }

  private static void assertIsTheRectangle(Instance instance) {
    assertThat(instance.costs()).containsExactly(Samples.RECTANGLE);
    assertThat(instance.demands().amounts()).containsExactly(0, 25, 40, 60);
    assertThat(instance.capacity()).isEqualTo(100);
  }
}
