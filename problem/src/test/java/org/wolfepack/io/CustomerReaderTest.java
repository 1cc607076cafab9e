package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

class CustomerReaderTest extends InFolder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "NAME,X,Y,DEMAND",
        "Customer ID,X coord,Y coord,Qty",
        "customerName,x_coordinate,y_coordinate,Demand (kg)",
        "CUST NO.,XCOORD.,YCOORD.,Weight [t]",
        "Código,x,y,Demanda",
        "Stop,Easting,Northing,\"Order\nquantity\""
      })
  void headingsHaveSynonyms(String header) {
    Instance instance = samples.csv(Samples.CSV.replace("name,x,y,demand", header));
    assertThat(instance.costs()).containsExactly(Samples.RECTANGLE);
    assertThat(instance.ids().get(3)).isEqualTo("Market");
  }

  @Test
  void columnsComeInAnyOrderAndCarriedOnesAreNamed() {
    LoadedInstance loaded =
        samples.load(
            "demand,phone,y,name,id,x\n,,0,Depot,d,0\n2,555,1,Ana,a,1\n", Samples.CAPACITY_10);
    assertThat(loaded.instance().ids()).containsExactly("d", "a");
    assertThat(loaded.instance().cost(0, 1)).isEqualTo(Math.sqrt(2));
    assertThat(loaded.notes())
        .contains(
            "Columns carried into the plan: \"phone\"", "Distances: straight lines, not rounded");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          name,x,y,demand/Ana,1,1,2/DEPÓSITO,0,0,0           > DEPÓSITO (by its name, line 3)
          name,x,y,demand/Home Depot,1,1,2/Main depot,0,0,   > Main depot (by its name, line 3)
          id,x,y,demand,Depot?/a,1,1,0,no/b,0,0,0,TRUE       > b (marked as the depot, line 3)
          id,x,y,demand,type/Depot,1,1,2,shop/b,0,0,0,Depot  > b (marked as the depot, line 3)
          x,y,demand/0,0,0/1,1,0 > 1 (the first row, as none is named or marked as the depot, line 2)
          """)
  void theNotesSayWhichRowIsTheDepot(String table, String note) {
    LoadedInstance loaded = samples.load(table.replace('/', '\n'), Samples.CAPACITY_10);
    assertThat(loaded.notes()).contains("Depot: " + note);
    assertThat(note).startsWith(loaded.instance().ids().get(0));
  }

  /** A quarter of a meridian, and one degree of the equator across the date line. */
  @Test
  void latitudeAndLongitudeGiveGreatCircleKilometres() {
    Instance instance = samples.csv("lng,lat,demand\n179.5,0,0\n12,90,1\n-179.5,0,1\n");
    assertThat(instance.cost(0, 1)).isCloseTo(10007.557, within(1e-3));
    assertThat(instance.cost(0, 2)).isCloseTo(111.195, within(1e-3));
    assertThat(instance.model().notation().coordinates().x()[2])
        .isGreaterThan(instance.model().notation().coordinates().x()[0]);
  }

  @Test
  void anEmptyIdColumnGivesWayToNames() {
    assertThat(samples.csv("id,name,x,y,demand\n,Depot,0,0,0\n,Total,1,1,2\n").ids())
        .containsExactly("Depot", "Total");
  }

  @Test
  void decimalDemandsAddUpExactly() {
    String table = "x,y,demand,capacity,vehicles\n0,0,0,0.3,2\n1,0,0.1\n2,0,0.2\n3,0,0.2001\n";
    Instance instance = samples.load(table, ReadOptions.DEFAULTS).instance();
    assertThat(instance.fits(Route.of(1, 2))).isTrue();
    assertThat(instance.fits(Route.of(1, 3))).isFalse();
    assertThat(instance.fleet().rule()).isEqualTo("at most 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          ; > 1,250     > 3     > 1.25
          ; > 1.250     > 3,5   > 1250
          ; > 1.250     > 3.5   > 1.25
          ; > 1 250,5   > 3     > 1250.5
          ; > 1.250.000 > 3     > 1250000
          , > 1.250     > 3     > 1.25
          , > "1,250"   > 3.5   > 1250
          , > "1,250"   > "3,5" > 1.25
          , > 1.25E+03  > 3     > 1250
          """)
  void aColumnShowsWhatItsMarksMean(String separator, String cell, String other, String value) {
    String table = "x:y:demand\n0:0:0\n1:1:%s\n2:2:%s\n".replace(":", separator);
    Instance instance = samples.csv(String.format(Locale.ROOT, table, cell, other));
    assertThat(instance.demands().format(instance.demand(1))).isEqualTo(value);
  }

  @Test
  void lineNumbersCountTitlesBlankLinesAndBreaksInsideCells() {
    assertThatThrownBy(() -> samples.csv("Title\n\nname,x,y,demand\n\"a\nb\",0,0,0\n\nc,1,1,-1\n"))
        .hasMessageContaining(":7: the demand");
  }
}
