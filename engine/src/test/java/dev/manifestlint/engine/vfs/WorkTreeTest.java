package dev.manifestlint.engine.vfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WorkTreeTest {
    private final Map<String, String> files = new HashMap<>();
    private final Map<String, String> environment = new HashMap<>(Map.of("HOME", "/home/me"));

    private String usersExcludes() {
        return WorkTree.at(Path.of("/home/me/work/app"), file -> files.getOrDefault(file.toString(), ""), environment)
                .excludeFiles()
                .get(0)
                .toString();
    }

    @Test
    void eachSourceOfSettingsBeatsTheOneBefore() {
        assertThat(usersExcludes()).isEqualTo("/home/me/.config/git/ignore");
        environment.put("XDG_CONFIG_HOME", "/xdg");
        assertThat(usersExcludes()).isEqualTo("/xdg/git/ignore");
        files.put("/etc/gitconfig", "[core]\n\texcludesfile = /system ; for everyone\n");
        assertThat(usersExcludes()).isEqualTo("/system");
        files.put(
                "/home/me/.gitconfig",
                "[Core] excludesFile=\"~/my #1\"\r\n# excludesFile = /not\n[core \"x\"]\nexcludesfile = /nor");
        assertThat(usersExcludes()).isEqualTo("/home/me/my #1");
        files.put("/home/me/work/app/.git/config", "[core]\nexcludesFile = local");
        assertThat(usersExcludes()).isEqualTo("/home/me/work/app/local");
    }

    @Test
    void includesAreFollowedWhereTheyApply() {
        files.put("/home/me/work.inc", "[core]\nexcludesFile = /work\n[include]\npath = work.inc");
        files.put("/home/me/play.inc", "[core]\nexcludesFile = /play");
        files.put(
                "/home/me/.gitconfig",
                "[includeIf \"gitdir:~/work/\"]\npath = work.inc\n[includeIf \"gitdir:play/\"]\npath = play.inc");
        assertThat(usersExcludes()).isEqualTo("/work");
    }
}
