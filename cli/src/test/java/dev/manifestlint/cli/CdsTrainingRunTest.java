package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.manifestlint.engine.rule.RuleBook;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CdsTrainingRunTest {
    @Test
    void everyCommandEndsAsExpected() {
        assertThatCode(() -> CdsTrainingRun.main(new String[0])).doesNotThrowAnyException();
    }

    @Test
    void anotherExitCodeFailsTheRun(@TempDir Path root) {
        assertThatIllegalStateException()
                .isThrownBy(() -> CdsTrainingRun.run(root, new RuleBook(), Subcommand.CLEAN, "check", "absent.cml"))
                .withMessage("`check absent.cml` exited with 2 instead of 0");
    }
}
