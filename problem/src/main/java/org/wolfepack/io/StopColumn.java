package org.wolfepack.io;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a CSV column can hold, and the headings that people give it, surest first. */
enum StopColumn {
  ID(
      "id|(customer|cust|client|cliente|node|stop|location|site|store|point) ?(id|no|nr|number|code)",
      "no|nr|num|number|#|node|nodo|code|codigo|ref|reference|order (id|no|number)",
      "index|idx"),
  NAME(
      "name|nombre|nom|nome|(customer|client|stop|location|site|store) ?name",
      "customer|client|cliente|kunde|stop|location|site|store|place|label",
      "address|city|town"),
  X("x|x ?coord(inate)?|coord(inate|enada)? ?x|x ?pos(ition)?|pos ?x|easting"),
  Y("y|y ?coord(inate)?|coord(inate|enada)? ?y|y ?pos(ition)?|pos ?y|northing"),
  LATITUDE("lat|latitude|latitud|breitengrad"),
  LONGITUDE("lon|lng|long|longitude|longitud|langengrad"),
  DEMAND(
      "(demands?|demanda|demande|bedarf|nachfrage)( \\w+)?",
      "(order )?(quantity|qty|load|amount|weight|volume|size|units|pallets|boxes|parcels|delivery"
          + "|cantidad|peso|carga|quantite|poids|menge|gewicht|q)( (kg|t|lbs?|l|m3|units))?",
      "kg|orders?"),
  DEPOT("(is ?)?depot|deposito"),
  TYPE("((node|stop|location|site) )?(type|kind|role)|tipo|typ"),
  CAPACITY("((vehicle|truck) ?)?(capacity|capacidad|capacite|kapazitat)( (kg|t|lbs?|l|m3))?"),
  VEHICLES("((max|number of|no of|num) )?(vehicles|trucks)"),
  FROM("(from|origin|source|origen)( id)?"),
  TO("(to|destination|target|destino)( id)?"),
  DISTANCE("(distance|dist|distancia|cost|km|miles|meters|metres)( \\w+)?");

  private static final Pattern UNIT = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*\\]");

  @SuppressWarnings("ImmutableEnumChecker") // Stream.toList is unmodifiable.
  private final List<Pattern> names;

  StopColumn(String... names) {
    this.names = Stream.of(names).map(Pattern::compile).toList();
  }

  /**
   * The positions in {@code words}, from {@link #headings}, of the surest names for this column.
   */
  List<Integer> findIn(List<String> words) {
    for (Pattern heading : names) {
      List<Integer> found =
          IntStream.range(0, words.size())
              .filter(at -> heading.matcher(words.get(at)).matches())
              .boxed()
              .toList();
      if (!found.isEmpty()) return found;
    }
    return List.of();
  }

  static List<String> headings(List<Token> header) {
    return header.stream().map(cell -> heading(cell.text())).toList();
  }

  /** "Demand (kg)" and "customerID" become "demand" and "customer id". */
  private static String heading(String text) {
    return words(UNIT.matcher(text).replaceAll(" ").replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " "));
  }

  /** Lower-case words without accents or punctuation. */
  static String words(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}#]+", " ")
        .strip();
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
