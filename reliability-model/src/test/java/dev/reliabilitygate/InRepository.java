package dev.reliabilitygate;

import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with a scratch repository that holds the fixtures. */
public abstract class InRepository {
    protected Repository repository;

    @BeforeEach
    protected void createRepository(@TempDir Path folder) {
        repository = new Repository(folder).with(Repository.FIXTURES);
    }

    protected TestBoard board() {
        return new TestBoard(repository);
    }

    protected static Percentage relative(double error) {
        return withinPercentage(100 * error);
    }
}
