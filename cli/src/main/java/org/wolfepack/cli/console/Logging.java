package org.wolfepack.cli.console;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import org.slf4j.LoggerFactory;

/** Sends logs to standard error. It is done in code because reading XML slows every start. */
public final class Logging extends ContextAwareBase implements Configurator {
  private static final String OURS = "org.wolfepack";

  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    if (System.getProperty("logback.configurationFile") != null) {
      return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
    ToStandardError appender = new ToStandardError();
    appender.setContext(loggers);
    appender.start();
    Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
    root.addAppender(appender);
    root.setLevel(Level.ERROR);
    loggers.getLogger(OURS).setLevel(Level.INFO);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  /** Leaves only warnings and errors. */
  public static void quiet() {
    setLevel(OURS, Level.WARN);
  }

  /** Adds the solver's steps, and what the libraries have to say. */
  public static void verbose() {
    setLevel(OURS, Level.DEBUG);
    setLevel(Logger.ROOT_LOGGER_NAME, Level.INFO);
  }

  private static void setLevel(String name, Level level) {
    if (LoggerFactory.getLogger(name) instanceof Logger logger) logger.setLevel(level);
  }

  private static final class ToStandardError extends AppenderBase<ILoggingEvent> {
    private final Console console = ThisProcess.console();

    @Override
    protected void append(ILoggingEvent event) {
      StringBuilder line = new StringBuilder(console.terminal() ? Console.ERASE_LINE : "");
      line.append(console.timestamp()).append("  ");
      if (event.getLevel().isGreaterOrEqual(Level.WARN)) {
        line.append(event.getLevel().equals(Level.WARN) ? "warning: " : "error: ");
      }
      line.append(event.getFormattedMessage());
      IThrowableProxy thrown = event.getThrowableProxy();
      if (thrown != null) line.append('\n').append(ThrowableProxyUtil.asString(thrown));
      console.err().println(line);
    }
  }
}
