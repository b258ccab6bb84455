package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cmx.SandboxRequest;
import java.util.List;

/**
 * A feature or service that the CMX of the same name, beside a CML manifest, asks for.
 *
 * @param programKey {@code binary} or {@code data}, whichever the CMX has
 * @param program its value
 * @param signs the names and namespace paths of the uses that would stand for it
 */
public record SiblingCmxRequest(
        Manifest manifest, SandboxRequest request, String programKey, String program, List<String> signs) {
    public String noun() {
        return request.kind() == SandboxRequest.Kind.FEATURES ? "feature" : "service";
    }

    public boolean namesBinary() {
        return programKey.equals("binary");
    }

    public boolean isProgram(String key, String value) {
        return programKey.equals(key) && program.equals(value);
    }

    public boolean isMetBy(String nameOrPath) {
        return signs.contains(nameOrPath);
    }

    public boolean mayBeIn(Unseen unseen) {
        return signs.stream().anyMatch(unseen::covers);
    }
}
