package dev.manifestlint.engine.vfs.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.vfs.DiskTree;
import dev.manifestlint.engine.vfs.OverlayTree;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenameDetectionTest {
    private static final String TEXT = "{\n  program: {\n    runner: 'elf',\n    binary: 'bin/app',\n  },\n}\n";

    private final Map<Path, String> gone = new HashMap<>();
    private final Map<Path, String> added = new HashMap<>();
    private final Map<Path, Path> expected = new HashMap<>();

    private void move(Path root, String from, String before, String to, String after) {
        Path real = DiskTree.real(root);
        gone.put(real.resolve(from), before);
        added.put(real.resolve(to), after);
        expected.put(real.resolve(to), real.resolve(from));
    }

    private Map<Path, Path> renames() {
        DiskTree disk = new DiskTree();
        return RenameDetection.between(
                OverlayTree.withTexts(disk, gone), gone.keySet(), OverlayTree.withTexts(disk, added), added.keySet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "// Edited.\n"})
    void manyNamesakesFollowTheirFolders(String edit, @TempDir Path root) {
        for (int i = 0; i < 1_100; i++) {
            move(root, "old/" + i + "/meta/default.cml", TEXT, "new/" + i + "/meta/default.cml", TEXT + edit);
        }
        move(root, "old/a.cml", "// Other.\n{}\n", "new/b.cml", "// Other.\n{}\n//\n");
        assertThat(renames()).isEqualTo(expected);
    }

    @Test
    void contentCountsBeforeTheName(@TempDir Path root) {
        move(root, "old/a.cml", TEXT, "new/b.cml", TEXT);
        move(root, "old/b.cml", TEXT + "// B.\n", "new/a.cml", TEXT + "// B.\n");
        assertThat(renames()).isEqualTo(expected);
    }

    @Test
    void aNamesakeWithOtherContentIsNew(@TempDir Path root) {
        move(root, "old/a.cml", TEXT, "new/a.cml", "// Nothing alike.\n{ use: [] }\n");
        assertThat(renames()).isEmpty();
    }
}
