package org.wolfepack.io.draft;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.Token;

/** Compares the units that the headings of a load and of its limit name. */
public final class LoadUnits {
  public static final String VOLUME = "volume";
  private static final String MASS = "mass";

  /**
   * A unit, or a kind of quantity whose heading gives no unit.
   *
   * @param power of ten, in the least metric unit of its kind; null if it is not one of those
   */
  private record Unit(String kind, String spellings, @Nullable Integer power, boolean vague) {}

  private static final List<Unit> UNITS =
      List.of(
          new Unit(MASS, "g|grams?", 0, false),
          new Unit(MASS, "kgs?|kilos?|kilograms?", 3, false),
          new Unit(MASS, "t|tons?|tonnes?|tonnen|toneladas", 6, false),
          new Unit(MASS, "lbs?|pounds", null, false),
          new Unit(VOLUME, "l|lit(er|re)s?", 0, false),
          new Unit(VOLUME, "m3|cbm", 3, false),
          new Unit(VOLUME, "ft3|cuft|cft", null, false),
          new Unit("pallets", "pallets?", null, false),
          new Unit("parcels", "boxes|parcels|packages|cartons|cases|crates", null, false),
          new Unit(MASS, "weight|gewicht|peso|poids", null, true),
          new Unit(VOLUME, "volumen?", null, true));

  private LoadUnits() {}

  /**
   * The power of ten that turns the limit into the unit of the load.
   *
   * @throws InputException if there is none, as between pallets and kilograms
   */
  public static int powerBetween(@Nullable Token limit, @Nullable Token load, String role) {
    if (limit == null || load == null) return 0;
    Unit from = unitOf(limit);
    Unit to = unitOf(load);
    if (from == null || to == null || from.equals(to)) return 0;
    if (from.kind.equals(to.kind)) {
      if (from.vague || to.vague) return 0;
      if (from.power != null && to.power != null) return from.power - to.power;
    }
    throw limit.refuse(
        "%s and %s are in different units. Convert one, or choose with --column %s=HEADER.",
        limit, load, role);
  }

  /** What a heading measures, such as "mass" or {@link #VOLUME}; empty if it does not say. */
  public static String kindOf(Token heading) {
    Unit unit = unitOf(heading);
    return unit == null ? "" : unit.kind;
  }

  /**
   * Deliveries that name no unit are taken to be in that of the limit and in that of the pickups,
   * so those two must agree.
   */
  public static void requireAlike(
      @Nullable Token limit, @Nullable Token delivered, @Nullable Token collected, String role) {
    if (limit == null || delivered == null || collected == null) return;
    Unit own = unitOf(delivered);
    if ((own == null || own.vague) && powerBetween(limit, collected, role) != 0)
      throw delivered.refuse(
          "%s could be in the unit of %s or of %s. Put its own in brackets after it.",
          delivered, collected, limit);
  }

  /**
   * Whether one heading counts things, such as bags, of which the other gives a mass or a volume.
   */
  public static boolean countsWhatIsMeasured(Token counted, Token measured) {
    return unitOf(counted) == null
        && Headings.mention(
            Headings.withUnit(counted.text()), "units?|pcs|pieces|items|cages|totes|bags")
        && Set.of(MASS, VOLUME).contains(kindOf(measured));
  }

  private static @Nullable Unit unitOf(Token heading) {
    String words = Headings.withUnit(heading.text());
    return UNITS.stream()
        .filter(unit -> Headings.mention(words, unit.spellings))
        .findFirst()
        .orElse(null);
  }

  /** A number times a power of ten. {@code what} names it in a refusal. */
  public static Token shifted(Token number, int power, String what) {
    return power == 0
        ? number
        : number.with(number.decimal(what).movePointRight(power).toPlainString());
  }
}
