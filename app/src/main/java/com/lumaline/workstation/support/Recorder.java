package com.lumaline.workstation.support;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import com.lumaline.stations.link.Transcript;
import com.lumaline.stations.link.WireLog;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.LoggerFactory;

/** Keeps, while it is open, what the instruments' links carry and what this process logs. */
final class Recorder implements AutoCloseable {
    private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    private final Logger wire = (Logger) WireLog.logger();
    private final long began = System.nanoTime();
    private final Map<String, Transcript> transcripts = new ConcurrentSkipListMap<>();
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
        @Override
        protected void append(ILoggingEvent event) {
            keep(event);
        }
    };

    Recorder() {
        appender.setContext(root.getLoggerContext());
        appender.start();
        root.addAppender(appender);
        wire.addAppender(appender);
        wire.setAdditive(false);
        wire.setLevel(Level.TRACE);
    }

    private void keep(ILoggingEvent event) {
        if (event.getLoggerName().equals(wire.getName())) {
            Object[] told = event.getArgumentArray();
            transcripts
                    .computeIfAbsent((String) told[0], Transcript::new)
                    .add((System.nanoTime() - began) / 1e9, (WireLog.Event) told[1]);
        } else {
            log.add(event.getInstant() + " " + event.getLevel() + " " + event.getFormattedMessage()
                    + (event.getThrowableProxy() == null
                            ? ""
                            : "\n" + ThrowableProxyUtil.asString(event.getThrowableProxy())));
        }
    }

    /** By instrument and place, as in "Colorimeter on /dev/ttyACM0". */
    Map<String, Transcript> transcripts() {
        return transcripts;
    }

    List<String> log() {
        return log;
    }

    @Override
    public void close() {
        wire.setLevel(Level.OFF);
        wire.detachAppender(appender);
        root.detachAppender(appender);
    }
}
