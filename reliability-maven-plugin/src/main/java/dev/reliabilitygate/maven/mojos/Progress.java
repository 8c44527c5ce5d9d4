package dev.reliabilitygate.maven.mojos;

import dev.reliabilitygate.internal.quantity.Text;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.maven.plugin.logging.Log;

/** Says every few seconds what a long run is doing. A short one logs nothing. */
final class Progress implements Consumer<String>, AutoCloseable {
    private static final long PERIOD_MILLIS = 3000;

    private final Timer timer = new Timer("reliability-progress", true);
    private final AtomicInteger started = new AtomicInteger();
    private volatile int expected;
    private volatile String doing = "Searching for specs";

    Progress(Log log) {
        this(log, PERIOD_MILLIS);
    }

    Progress(Log log, long periodMillis) {
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        log.info(Text.oneLine(doing) + " ...");
                    }
                },
                periodMillis,
                periodMillis);
    }

    void expect(int specs) {
        expected = specs;
    }

    @Override
    public void accept(String spec) {
        now("Evaluating spec " + started.incrementAndGet() + " of " + expected + ", " + spec);
    }

    void now(String step) {
        doing = step;
    }

    @Override
    public void close() {
        timer.cancel();
    }
}
