package dev.reliabilitygate.maven.mojos;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.maven.plugin.logging.SystemStreamLog;

final class RecordedLog extends SystemStreamLog {
    final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

    @Override
    public void info(CharSequence content) {
        lines.add(content.toString());
    }

    @Override
    public void warn(CharSequence content) {
        lines.add("WARN " + content);
    }
}
