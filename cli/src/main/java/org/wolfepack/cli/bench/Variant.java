package org.wolfepack.cli.bench;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.InstanceOptions;
import org.wolfepack.cli.options.SearchOptions;
import org.wolfepack.hosting.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * One way to solve: the command's options, with those of a {@code --variant} over them.
 *
 * @param name empty if the command has no variants
 * @param own what the variant itself says
 * @param options all those of {@code search}, as they are passed on
 * @param reading what the variant itself says of the problem
 */
record Variant(
    String name,
    List<String> own,
    List<String> options,
    SearchOptions search,
    InstanceOptions reading) {
  private static final Pattern NAMED = Pattern.compile("(?s)(\\w[\\w.+-]*)=(.*)");
  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']+|\"[^\"]*\"|'[^']*')+");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
  private static final String SEARCH = "search";

  /** The options that a variant may have. */
  private static final class Allowed {
    @Mixin(name = SEARCH)
    SearchOptions search = new SearchOptions();

    @Mixin InstanceOptions reading = new InstanceOptions();

    CommandSpec parse(List<String> arguments) {
      return new CommandLine(this)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .parseArgs(arguments.toArray(String[]::new))
          .commandSpec();
    }
  }

  /** The command's options alone. */
  static Variant plain(List<String> shared, Plugins plugins) {
    return of("", List.of(), shared, plugins);
  }

  /** Reads NAME=OPTIONS, and refuses what would fail each of its solves in turn. */
  static Variant parse(String text, List<String> shared, Plugins plugins) {
    Matcher named = NAMED.matcher(text);
    if (!named.matches())
      throw new UsageException(
          "--variant: \"%s\" is not NAME=OPTIONS, such as \"plain=--without rank1-cuts\". A name has letters, digits and . _ + -"
              .formatted(text));
    try {
      return of(named.group(1), words(named.group(2)), shared, plugins);
    } catch (UnmatchedArgumentException unknown) {
      throw new UsageException(
          "--variant %s: %s. A variant takes the options that bench passes on to solve."
              .formatted(named.group(1), unknown.getMessage()),
          unknown);
    } catch (ParameterException | UsageException refused) {
      throw new UsageException(
          "--variant " + named.group(1) + ": " + refused.getMessage(), refused);
    }
  }

  /** Splits at spaces outside quotes, as a shell would. */
  private static List<String> words(String text) {
    if (!WORD.matcher(text).replaceAll("").isBlank())
      throw new UsageException("a quote is not closed.");
    return WORD.matcher(text)
        .results()
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
        .toList();
  }

  private static Variant of(String name, List<String> words, List<String> shared, Plugins plugins) {
    Allowed own = new Allowed();
    CommandSpec ownSpec = own.parse(words);
    List<String> overriding = searching(ownSpec);
    if (valueOf("--plugin", overriding) != null)
      throw new UsageException(
          "all variants have the same plug-ins. Give --plugin to bench itself.");

    Set<String> decided = overriding.stream().map(Variant::subject).collect(Collectors.toSet());
    Stream<String> kept = shared.stream().filter(option -> !decided.contains(subject(option)));
    Allowed merged = new Allowed();
    CommandSpec mergedSpec =
        merged.parse(Stream.concat(kept, Subcommand.typed(ownSpec).stream()).toList());
    merged.search.check(mergedSpec, plugins);
    merged.search.tuning.settings();
    merged.search.methods.method(null);
    merged.search.order(plugins);
    return new Variant(
        name, Subcommand.typed(ownSpec), searching(mergedSpec), merged.search, own.reading);
  }

  private static List<String> searching(CommandSpec parsed) {
    return Subcommand.typed(Objects.requireNonNull(parsed.mixins().get(SEARCH)));
  }

  /** What an option decides. Techniques that are switched off add up, and so do tunables. */
  private static String subject(String option) {
    if (option.startsWith("--without=")) return option;
    return option.startsWith("--set=")
        ? option.replaceFirst("=[^=]*$", "")
        : option.split("=", 2)[0];
  }

  /** Null if the option is not given. */
  @Nullable String valueOf(String option) {
    return valueOf(option, options);
  }

  private static @Nullable String valueOf(String option, List<String> among) {
    return among.stream()
        .filter(each -> each.startsWith(option + "="))
        .map(each -> each.substring(option.length() + 1))
        .findFirst()
        .orElse(null);
  }
}
