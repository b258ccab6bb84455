import com.sun.management.OperatingSystemMXBean;
import dev.manifestlint.engine.analysis.Observer;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.DiskTree;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Edits one line of a manifest again and again, and prints the median seconds and mean processor seconds of a check. */
final class Recheck {
    private static final int WARM_UP = 20;
    private static final int EDITS = 50;

    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]).toRealPath();
        Path file = root.resolve(arguments[1]);
        String text = Files.readString(file);
        Workspace workspace = new Workspace(new DiskTree(), Settings.in(root).build(), new RuleBook());
        workspace.snapshot().check(List.of(root), Observer.NONE);

        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long[] nanos = new long[EDITS];
        long processor = 0;
        for (int edit = -WARM_UP; edit < EDITS; edit++) {
            processor = edit == 0 ? system.getProcessCpuTime() : processor;
            long start = System.nanoTime();
            workspace.edit(file, "// Edit " + edit + "\n" + text).check(List.of(file), Observer.NONE);
            nanos[Math.max(edit, 0)] = System.nanoTime() - start;
        }
        processor = system.getProcessCpuTime() - processor;
        Arrays.sort(nanos);
        System.out.println(nanos[EDITS / 2] / 1e9 + " " + processor / 1e9 / EDITS);
    }
}
