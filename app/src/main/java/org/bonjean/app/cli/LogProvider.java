package org.bonjean.app.cli;

import ch.qos.logback.classic.spi.LogbackServiceProvider;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.Logger;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * Routes the log: debug lines to the terminal if they were asked for, and warnings and errors to Logback's file. Logback
 * starts only at the first of those, since it takes about as long to start as a ship takes to analyse.
 */
public final class LogProvider implements SLF4JServiceProvider, ILoggerFactory {
    private static volatile @Nullable Consumer<String> debugLines;

    /** Must be called before anything asks for a logger. */
    public static void install() {
        System.setProperty("slf4j.provider", LogProvider.class.getName());
        System.setProperty("slf4j.internal.verbosity", "WARN");
    }

    static void showDebugLines(Consumer<String> sink) {
        debugLines = sink;
    }

    @Override
    public Logger getLogger(String name) {
        return new Router(name);
    }

    @Override
    public ILoggerFactory getLoggerFactory() {
        return this;
    }

    @Override
    public IMarkerFactory getMarkerFactory() {
        return new BasicMarkerFactory();
    }

    @Override
    public MDCAdapter getMDCAdapter() {
        return new NOPMDCAdapter();
    }

    @Override
    public String getRequestedApiVersion() {
        return "2.0";
    }

    @Override
    public void initialize() {}

    private static final class Logback {
        static final ILoggerFactory LOGGERS = start();

        private static ILoggerFactory start() {
            LogbackServiceProvider provider = new LogbackServiceProvider();
            provider.initialize();
            return provider.getLoggerFactory();
        }
    }

    private static final class Router extends LegacyAbstractLogger {
        private static final long serialVersionUID = 1;

        Router(String name) {
            this.name = name;
        }

        @Override
        public boolean isTraceEnabled() {
            return false;
        }

        @Override
        public boolean isDebugEnabled() {
            return debugLines != null;
        }

        @Override
        public boolean isInfoEnabled() {
            return isDebugEnabled();
        }

        @Override
        public boolean isWarnEnabled() {
            return true;
        }

        @Override
        public boolean isErrorEnabled() {
            return true;
        }

        @Override
        protected String getFullyQualifiedCallerName() {
            return Router.class.getName();
        }

        @Override
        protected void handleNormalizedLoggingCall(
                Level level,
                @Nullable Marker marker,
                String pattern,
                Object @Nullable [] values,
                @Nullable Throwable fault) {
            String message = MessageFormatter.basicArrayFormat(pattern, values);
            Consumer<String> sink = debugLines;
            if (level.toInt() >= Level.WARN.toInt()) {
                Logback.LOGGERS.getLogger(name).atLevel(level).setCause(fault).log(message);
            } else if (sink != null) {
                sink.accept(message);
            }
        }
    }
}
