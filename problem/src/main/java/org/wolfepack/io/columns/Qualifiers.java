package org.wolfepack.io.columns;

import java.util.Map;
import java.util.stream.Stream;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.Token;

/**
 * The words, mostly in brackets, that make a usual heading mean something else, as in "penalty (per
 * minute late)". Such a column gets its role only if the user says so.
 */
public final class Qualifiers {
  private static final String MONEY =
      "(in )?(eur|euros?|usd|us|dollars?|gbp|pounds|chf|inr|rs|cad|aud|nzd|sek|nok|dkk|kr|pln|czk|huf|brl|r|mxn|cop|zar|jpy|cny|aed|sgd)";
  private static final String LOAD =
      "(in )?("
          + Token.LOAD_UNITS
          + "|g|grams?|kilos?|kilograms?|tons?|tonnes?|pounds|lit(er|re)s?|cbm|ft3|cuft|cft"
          + "|units?|pcs|pieces|items|qty|quantity|weight|volume|boxes|parcels|packages|cartons|cases|crates|cages|totes|bags)";
  private static final String TIME =
      "(in )?(s|secs?|seconds|m|mins?|minutes|h|hrs?|hours?|h?h mm( ss)?)";
  private static final String PER_ROUTE = "per (day|route|shift|trip|vehicle|truck|van)|daily";
  private static final String PER_STOP = "per (stop|order|customer|visit|delivery|drop|job)";

  /** What a template says of a column, whatever it holds. */
  private static final String OF_ANY_COLUMN = "|optional|required|if any|#|number";

  /** These roles are easily turned round, so their brackets may hold nothing but this. */
  private static final Map<ColumnRole, String> ONLY =
      Map.of(
          StopColumn.PENALTY,
              either(
                  MONEY,
                  PER_STOP
                      + "|if (not (served|delivered|visited)|unserved|skipped|dropped|left out)"),
          StopColumn.PRIORITY, "[01] (to )?\\d+",
          StopColumn.VEHICLE, "s|ids?|names?|types?",
          StopColumn.PICKUP, either(LOAD, PER_STOP),
          StopColumn.PICKUP_VOLUME, either(LOAD, PER_STOP),
          FleetColumn.HOURLY_COST, either(MONEY, "per (h|hr|hour)"),
          FleetColumn.MAX_STOPS, either("stops", PER_ROUTE),
          FleetColumn.MAX_DRIVING, either(TIME, "per (day|route|shift)"));

  private static final String SOFT = "soft|preferred|overtime";
  private static final String PART = SOFT + "|percent|(week|month|year)(ly)?|annual";
  private static final String NOT_OF_A_STOP = PART + "|each|(?!" + PER_STOP + "|per day)per";
  private static final String NOT_OF_A_ROUTE = PART + "|(?!" + PER_ROUTE + ")per";
  private static final String NOT_DELIVERED =
      NOT_OF_A_STOP + "|pick(ed)? ?ups?|return(s|ed)?|collect\\w*";

  /** These take any unit or remark, such as "demand (trays)", that has none of these words. */
  private static final Map<ColumnRole, String> NEVER =
      Map.ofEntries(
          Map.entry(StopColumn.DEMAND, NOT_DELIVERED),
          Map.entry(StopColumn.VOLUME, NOT_DELIVERED),
          Map.entry(StopColumn.SERVICE, NOT_OF_A_STOP),
          Map.entry(StopColumn.READY, SOFT),
          Map.entry(StopColumn.DUE, SOFT),
          Map.entry(StopColumn.WINDOW, SOFT),
          Map.entry(StopColumn.SKILLS, SOFT),
          Map.entry(StopColumn.CAPACITY, NOT_OF_A_ROUTE),
          Map.entry(FleetColumn.CAPACITY, NOT_OF_A_ROUTE),
          Map.entry(FleetColumn.VOLUME, NOT_OF_A_ROUTE),
          Map.entry(FleetColumn.FIXED_COST, NOT_OF_A_ROUTE + "|h|hr|hour(ly)?|km|mile"),
          Map.entry(FleetColumn.DISTANCE_COST, SOFT + "|empty|loaded"),
          Map.entry(FleetColumn.DUE, SOFT),
          Map.entry(FleetColumn.MAX_DURATION, NOT_OF_A_ROUTE + "|driv\\w+"),
          Map.entry(FleetColumn.MAX_DISTANCE, PART + "|per (leg|stop)"));

  private Qualifiers() {}

  /** A pattern for the first, the second, or both in that order. */
  private static String either(String first, String second) {
    return "(%1$s)|(%2$s)|(%1$s) (%2$s)".formatted(first, second);
  }

  /** Takes each of these roles from the columns whose headings may mean something else. */
  public static void ruleOut(NamedTable table, Stream<? extends ColumnRole> roles) {
    roles.forEach(role -> table.ruleOut(role, column -> mayChange(table, column, role)));
  }

  /** Whether a column's heading, though usual for a role, says more than the role can mean. */
  public static boolean mayChange(NamedTable table, TableColumn column, ColumnRole role) {
    String heading = column.heading.text();
    String never = NEVER.get(role);
    if (never != null) return Headings.mention(spelt(heading), never);
    String only = ONLY.get(role);
    String note = spelt(Headings.inBrackets(heading));
    if (only == null || note.matches(only + "|" + OF_ANY_COLUMN)) return false;
    // Whatever the demands are counted in is a unit.
    return role != StopColumn.PICKUP
        || !note.equals(spelt(Headings.inBrackets(table.heading(StopColumn.DEMAND).text())));
  }

  /** As words, with the signs that matter here spelt out. */
  private static String spelt(String text) {
    return Headings.withUnit(text.replace("/", " per ").replace("%", " percent "));
  }
}
