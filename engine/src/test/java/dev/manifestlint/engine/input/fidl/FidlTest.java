package dev.manifestlint.engine.input.fidl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.input.InputKinds;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.vfs.DiskTree;
import dev.manifestlint.fact.fidl.ApiLevel;
import dev.manifestlint.fact.fidl.Deprecation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FidlTest {
    @TempDir
    Path folder;

    private Project projectWith(String text) throws IOException {
        Files.writeString(folder.resolve("a.fidl"), text);
        return new Project(InputKinds.ALL, Settings.in(folder.toRealPath()).build(), new DiskTree());
    }

    @Test
    void aLibrarysNoteExplainsOnlyItsOwnMark() throws IOException {
        Project project = projectWith("""
                @available(added=1, deprecated=30, note="Use a.c")
                library a.b;
                @available(removed=4)
                protocol Gone {};
                protocol Kept {};
                """);

        assertThat(Fidl.deprecationOf(project, Fidl.declarationOf(project, "a.b.Gone")))
                .isEqualTo(new Deprecation(true, new ApiLevel(4), ""));
        assertThat(Fidl.deprecationOf(project, Fidl.declarationOf(project, "a.b.Kept")))
                .isEqualTo(new Deprecation(false, new ApiLevel(30), "Use a.c"));
    }

    @Test
    void aDeclarationHasItsPlaceDocCommentAndDeprecation() throws IOException {
        Project project = projectWith("""
                /// The library.
                library a.b;
                /// Reads the tide.
                // Not for the manual.
                ///
                ///  Slowly.
                @available(deprecated=3, note="Use \\"Q\\"")
                @discoverable
                open protocol P {};
                """.replace("\n", "\r\n"));

        FidlDeclaration declaration = Fidl.declarationOf(project, "a.b.P.alias");

        assertThat(declaration.span()).hasToString("a.fidl:9:15");
        assertThat(declaration.doc()).isEqualTo("Reads the tide.\n\n Slowly.");
        assertThat(Fidl.deprecationOf(project, declaration))
                .isEqualTo(new Deprecation(false, new ApiLevel(3), "Use \"Q\""));
    }

    @Test
    void onlyDeclarationsAtTheTopAreNames() throws IOException {
        Project project = projectWith("""
                library a.b;
                using zx as z;
                const TEXT string = "}; service Quoted {}; // ";
                const service uint8 = 0x1 | A.B;
                const LOW float32 = -1.5e+3;
                alias Bytes = vector<uint8>:<MAX, optional>;
                type T = resource table { 1: protocol client_end:P; @x(1) 2: service struct {}; };
                resource struct Old { request<P>? service; };
                enum Level : uint8 { LOW = 1; };
                [Discoverable, Layout = "Simple"] interface Oldest : a.c.Base { 1: Do(); };
                @discoverable(name="c.d.Q", server="platform") protocol P { compose a.c.Base; -> OnX(); };
                protocol Hidden {};
                service S { p client_end:P; };
                """);

        assertThat(Fidl.discoverableNames(project)).containsExactly("a.b.Oldest", "a.b.S", "c.d.Q");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "protocol Q {",
                "protocol Q {}",
                "protocol Q { Get() };",
                "protocol Q { not a method; };",
                "protocol Q { Get(}); };",
                "protocl Q {};",
                "using zx protocol Q {};",
                "const A string = \"open;\\",
                "@available(added=1 protocol Q {};",
                "protocol Q {\n<<<<<<< ours\nA();\n=======\nB();\n>>>>>>> theirs\nC();\n};",
                "protocol {{name}} {};"
            })
    void aFileThatDoesNotParseDeclaresNothing(String rest) throws IOException {
        String start = "library a.b;\nservice S {};\n";

        assertThat(Fidl.discoverableNames(projectWith(start))).containsExactly("a.b.S");
        assertThat(Fidl.discoverableNames(projectWith(start + rest))).isEmpty();
    }
}
