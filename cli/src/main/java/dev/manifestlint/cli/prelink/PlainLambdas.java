package dev.manifestlint.cli.prelink;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.Method;

/** Gives each lambda an ordinary class. Linking one costs several times what loading a class does, even from an archive. */
final class PlainLambdas extends CallRewriter {
    /** A serializable lambda, whose form Drools reads, has another, and is left alone. */
    private static final String BOOTSTRAP = "java/lang/invoke/LambdaMetafactory.metafactory";

    private final List<Lambda> lambdas = new ArrayList<>();

    private PlainLambdas(byte[] classFile) {
        super(classFile);
    }

    /** Puts the classes of its lambdas into {@code added}, under their internal names. */
    static byte[] rewrite(byte[] classFile, Map<String, byte[]> added) {
        PlainLambdas rewriter = new PlainLambdas(classFile);
        byte[] rewritten = rewriter.rewritten();
        rewriter.lambdas.forEach(lambda -> added.put(lambda.className(), lambda.classFile()));
        return rewritten;
    }

    @Override
    @Nullable
    StaticMethod replacementOf(Method call, Handle bootstrap, List<Object> constants) {
        if (!BOOTSTRAP.equals(bootstrap.getOwner() + "." + bootstrap.getName())) {
            return null;
        }
        Lambda lambda = new Lambda(
                host,
                lambdas.size(),
                new Method("of", call.getDescriptor()),
                new Method(call.getName(), ((Type) constants.get(0)).getDescriptor()),
                (Handle) constants.get(1),
                (Type) constants.get(2));
        if (!lambda.isSimple()) {
            return null;
        }
        lambdas.add(lambda);
        return new StaticMethod(
                new Owner(lambda.className(), false), lambda.factory().getName());
    }

    @Override
    public void visitEnd() {
        lambdas.forEach(lambda -> lambda.writeBridge(cv));
        super.visitEnd();
    }
}
