package org.wolfepack.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.InputException;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.search.FatalFailure;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what a command throws into a message and an exit code. Only our faults show a trace. */
record Failures(PrintWriter err) implements IParameterExceptionHandler, IExecutionExceptionHandler {
  private static final Pattern BAD_CHOICE =
      Pattern.compile("expected one of \\[(.*?)] \\(case-insensitive\\) but was ('.*')");

  @Override
  public int handleParseException(ParameterException mistake, String[] arguments) {
    err.println("wolfepack: " + inOurSpelling(String.valueOf(mistake.getMessage())));
    UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("See `" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
    return ExitCode.BAD_INPUT;
  }

  @Override
  public int handleExecutionException(Exception caught, CommandLine command, ParseResult parsed) {
    Throwable cause = caught.getCause();
    Throwable thrown = caught instanceof ExecutionException && cause != null ? cause : caught;
    boolean mistake =
        thrown instanceof UsageException
            || thrown instanceof InputException
            || thrown instanceof SetupException;
    if (mistake || thrown instanceof FatalFailure) {
      err.println("wolfepack: " + thrown.getMessage());
      return mistake ? ExitCode.BAD_INPUT : ExitCode.FAILURE;
    }
    if (thrown instanceof IOException || thrown instanceof UncheckedIOException) {
      err.println(
          "wolfepack: a file could not be read or written: " + AtomicFiles.describe(thrown) + ".");
      return ExitCode.FAILURE;
    }
    err.println("wolfepack: internal failure: " + thrown);
    thrown.printStackTrace(err);
    return ExitCode.FAILURE;
  }

  // picocli lists an enum's constants as they are spelt in Java.
  private static String inOurSpelling(String message) {
    Matcher choice = BAD_CHOICE.matcher(message);
    if (!choice.find()) return message;
    return message.substring(0, choice.start())
        + choice.group(2)
        + " is not one of "
        + choice.group(1).toLowerCase(Locale.ROOT);
  }
}
