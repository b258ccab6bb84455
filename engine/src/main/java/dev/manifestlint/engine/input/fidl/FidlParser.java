package dev.manifestlint.engine.input.fidl;

import dev.manifestlint.fact.Text;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the top level of a FIDL file. Of the bodies it checks just enough to be sure that it missed no declaration. */
final class FidlParser {
    private static final Set<String> OPENNESS = Set.of("open", "ajar", "closed");
    private static final Set<String> OTHER_STARTS = Set.of(
            "using",
            "const",
            "alias",
            "type",
            "struct",
            "table",
            "union",
            "xunion",
            "enum",
            "bits",
            "strict",
            "flexible",
            "resource",
            "resource_definition");
    private static final String OPENERS = "({[";
    private static final String CLOSERS = ")}]";

    private final SourceFile file;
    private final FidlLexer tokens;

    private FidlParser(SourceFile file) {
        this.file = file;
        this.tokens = new FidlLexer(file.text());
    }

    /** Null if it does not parse. */
    static @Nullable FidlFile parse(SourceFile file) {
        try {
            return new FidlParser(file).readAll();
        } catch (FidlLexer.Malformed e) {
            return null;
        }
    }

    /** The file's library, for which only its first lines are parsed; empty if that cannot be told. */
    static String libraryOf(SourceFile file) {
        try {
            FidlParser parser = new FidlParser(file);
            parser.readLeadingAttributes();
            return parser.readLibrary().value();
        } catch (FidlLexer.Malformed e) {
            Matcher line = Pattern.compile("^[ \\t]*+library[ \\t]++([\\w.]++)", Pattern.MULTILINE)
                    .matcher(file.text());
            return line.find() ? line.group(1) : "";
        }
    }

    private FidlFile readAll() throws FidlLexer.Malformed {
        Lifetime lifetime = readLeadingAttributes().lifetime();
        Text library = readLibrary();
        List<FidlDeclaration> declarations = new ArrayList<>();
        while (tokens.kind() != FidlLexer.Kind.END) {
            Attributes attributes = Attributes.read(tokens);
            String keyword = tokens.take(FidlLexer.Kind.WORD);
            while (OPENNESS.contains(keyword)) {
                if (tokens.is('(')) {
                    skipGroup();
                }
                keyword = tokens.take(FidlLexer.Kind.WORD);
            }
            // A protocol was an "interface" until 2019.
            if (keyword.equals("protocol") || keyword.equals("interface") || keyword.equals("service")) {
                declarations.add(readDeclaration(library.value(), keyword.equals("service"), attributes));
            } else {
                FidlLexer.require(OTHER_STARTS.contains(keyword));
                skipDeclaration();
            }
        }
        return new FidlFile(library, lifetime, declarations);
    }

    private Attributes readLeadingAttributes() throws FidlLexer.Malformed {
        tokens.advance();
        // While the syntax was changing, a file could say which one it had.
        if (tokens.is("deprecated_syntax")) {
            tokens.advance();
            FidlLexer.require(tokens.accept(';'));
        }
        return Attributes.read(tokens);
    }

    private Text readLibrary() throws FidlLexer.Malformed {
        FidlLexer.require(tokens.take(FidlLexer.Kind.WORD).equals("library"));
        Text name = readName();
        FidlLexer.require(tokens.accept(';'));
        return name;
    }

    private Text readName() throws FidlLexer.Malformed {
        Span span = file.span(tokens.start(), tokens.end());
        return new Text(tokens.take(FidlLexer.Kind.WORD), span);
    }

    private FidlDeclaration readDeclaration(String library, boolean service, Attributes attributes)
            throws FidlLexer.Malformed {
        Text identifier = readName();
        if (tokens.accept(':')) {
            do {
                tokens.take(FidlLexer.Kind.WORD);
            } while (tokens.accept(','));
        }
        FidlLexer.require(tokens.accept('{'));
        while (!tokens.accept('}')) {
            skipMember(service);
        }
        FidlLexer.require(tokens.accept(';'));
        String ownName = String.join(".", library, identifier.value());
        String chosen = attributes.discoverableName();
        return new FidlDeclaration(
                chosen.isEmpty() ? ownName : chosen,
                ownName,
                service,
                service || attributes.discoverable(),
                identifier.span(),
                attributes.doc(),
                attributes.lifetime());
    }

    /** A protocol's member is a method, which has parentheses, or composes another protocol. */
    private void skipMember(boolean ofService) throws FidlLexer.Malformed {
        boolean plausible = ofService;
        while (!tokens.accept(';')) {
            plausible |= tokens.is('(') || tokens.is("compose");
            skipGroup();
        }
        FidlLexer.require(plausible);
    }

    private void skipDeclaration() throws FidlLexer.Malformed {
        // "protocol P {" here means that a semicolon is missing before it.
        int sinceKeyword = 3;
        while (!tokens.accept(';')) {
            FidlLexer.require(sinceKeyword != 1 || !tokens.is('{'));
            sinceKeyword = tokens.is("protocol") || tokens.is("service") ? 0 : sinceKeyword + 1;
            skipGroup();
        }
    }

    /** Passes one token, or a bracket with all that is in it. */
    private void skipGroup() throws FidlLexer.Malformed {
        StringBuilder awaited = new StringBuilder(0);
        do {
            FidlLexer.require(tokens.kind() != FidlLexer.Kind.END);
            char first = file.text().charAt(tokens.start());
            if (OPENERS.indexOf(first) >= 0) {
                awaited.append(CLOSERS.charAt(OPENERS.indexOf(first)));
            } else if (CLOSERS.indexOf(first) >= 0) {
                FidlLexer.require(!awaited.isEmpty() && awaited.charAt(awaited.length() - 1) == first);
                awaited.setLength(awaited.length() - 1);
            }
            tokens.advance();
        } while (!awaited.isEmpty());
    }
}
