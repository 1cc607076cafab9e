package org.wolfepack.io.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/** The syntax of a VRPLIB file: headers and sections in any order, not yet interpreted. */
public final class VrplibFile {
  static final String CUT_OFF = " The file seems to be cut off.";

  /** In PyVRP's files. Without the TW, the same letters stand for split deliveries. */
  static final String SITE_DEPENDENT = "SDVRPTW";

  /** Those that are a header for all, or with _SECTION give a value for each. */
  private static final String EITHER =
      "CAPACITY|SERVICE_TIME|VEHICLES_(MAX_DURATION|MAX_DISTANCE|FIXED_COST|UNIT_DISTANCE_COST)";

  private static final String HEADERS =
      EITHER
          + "|NAME|COMMENT|TYPE|DIMENSION|VEHICLES|DISTANCE|EDGE_WEIGHT_(TYPE|FORMAT)|(NODE_COORD|DISPLAY_DATA)_TYPE";
  private static final String SECTIONS =
      "("
          + EITHER
          + "|NODE_COORD|DEMAND|DEPOT|DISPLAY_DATA|TIME_WINDOW|PICKUP_AND_DELIVERY|BACKHAUL|PRIZE|EDGE_WEIGHT|VEHICLES_(DEPOT|ALLOWED_CLIENTS))_SECTION";
  private static final String WEIGHTS = "EDGE_WEIGHT_SECTION";
  private static final Pattern KEYWORD =
      Pattern.compile("([A-Za-z][A-Za-z0-9_]*+)\\s*+([:=]?)(.*)", Pattern.DOTALL);
  private static final Pattern SIGNATURE =
      Pattern.compile("(?i)\\s*(DIMENSION[\\s:=]+\\d|EDGE_WEIGHT_TYPE\\b|[A-Z_]+_SECTION\\b)");

  final Path path;
  final List<Token> comments = new ArrayList<>();
  final List<String> remarks = new ArrayList<>();
  private final Map<String, Token> entries = new HashMap<>();
  private final Map<String, NodeSection> sections = new HashMap<>();
  @Nullable WeightSection weights;

  /** Whether it has had its EOF. */
  boolean ended;

  private @Nullable Consumer<Token> openSection;

  private int lastLine;

  VrplibFile(TextFile text) {
    path = text.path();
    for (Token line; (line = text.next()) != null; ) {
      String content = line.text().strip();
      if (content.isEmpty() || content.startsWith("#")) continue;
      lastLine = line.line();
      accept(line.with(content));
    }
  }

  /** Whether only a VRPLIB file would have this line. */
  public static boolean isSignature(Token line) {
    return SIGNATURE.matcher(line.text()).lookingAt();
  }

  private void accept(Token line) {
    Matcher keyword = KEYWORD.matcher(line.text());
    if (!keyword.matches() || line.with(keyword.group(1)).forbidsLeg()) {
      if (!ended) acceptData(line);
      return;
    }
    String key = keyword.group(1).toUpperCase(Locale.ROOT);
    Token rest = line.with(unquote(keyword.group(3).strip()));
    boolean known = key.matches(HEADERS) || key.matches(SECTIONS);
    boolean prose = !known && keyword.group(2).isEmpty() && !key.contains("_") && !rest.isNumber();
    if (key.equals("EOF")) {
      ended = true;
    } else if (ended) {
      if (!prose) throw line.refuse(key + " comes after EOF. Move it up, or remove the EOF.");
    } else if (known) {
      acceptEntry(key, rest);
    } else if (prose) {
      acceptData(line);
    } else {
      throw Unsupported.keyword(line.with(key));
    }
  }

  private void acceptEntry(String key, Token rest) {
    openSection = null;
    if (key.equals("COMMENT")) {
      comments.add(rest);
      return;
    }
    Token earlier = entries.put(key, rest);
    if (earlier != null) {
      throw rest.refuse(key + " is repeated; it is also on line " + earlier.line() + ".");
    }
    if (key.equals("DIMENSION") && rest.positiveWhole(key) - 1 > Draft.MAX_CUSTOMERS)
      throw Unsupported.tooLarge(rest);
    if (key.equals("TYPE") && !Unsupported.typeWord(rest).equals(SITE_DEPENDENT))
      Unsupported.checkType(rest);
    if (key.matches(HEADERS)) return;
    if (key.equals(WEIGHTS)) {
      weights = new WeightSection(rest);
      openSection = weights::add;
    } else {
      NodeSection section = new NodeSection(this, key, rest, new ArrayList<>());
      sections.put(key, section);
      openSection = section::add;
    }
    acceptData(rest);
  }

  private void acceptData(Token line) {
    if (openSection != null) {
      for (var words = new StringTokenizer(line.text(), " \t\f;"); words.hasMoreTokens(); ) {
        openSection.accept(NumberStyle.alone(line.with(words.nextToken())));
      }
    } else if (entries.isEmpty() && comments.isEmpty() && remarks.isEmpty()) {
      remarks.add("Title: line " + line.line() + " was skipped");
    } else {
      throw line.refuse("%s is neither a keyword nor part of a section.", line);
    }
  }

  private static String unquote(String text) {
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1).strip() : text;
  }

  @Nullable Token header(String key) {
    return entries.get(key);
  }

  @Nullable NodeSection section(String key) {
    return sections.get(key);
  }

  /** A header for all, or null; it is refused beside its section. */
  @Nullable Token common(String key) {
    Token value = header(key);
    if (value != null && sections.containsKey(key + "_SECTION"))
      throw value.refuse("there is a %s_SECTION too. Keep one of the two.", key);
    return value == null ? null : NumberStyle.alone(value);
  }

  <T> T require(@Nullable T part, String key) {
    if (part != null) return part;
    String hint = ended ? "." : ". Is it cut off?";
    throw new InputException(path, lastLine, "the file ends with no " + key + hint);
  }

  /** The likely reason why a section whose last value is on {@code line} is short. */
  String whyShort(int line) {
    return cutOffAt(line).isEmpty()
        ? "Either DIMENSION is wrong or values are missing."
        : CUT_OFF.strip();
  }

  /** A hint if the file stops on this line, with no EOF. */
  String cutOffAt(int line) {
    return !ended && line == lastLine ? CUT_OFF : "";
  }
}
