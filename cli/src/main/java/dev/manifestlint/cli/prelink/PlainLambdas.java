package dev.manifestlint.cli.prelink;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.Method;

/** Gives each lambda an ordinary class. Linking one costs several times what loading a class does, even from an archive. */
final class PlainLambdas extends ClassVisitor {
    /** A serializable lambda, whose form Drools reads, has another, and is left alone. */
    private static final String BOOTSTRAP = "java/lang/invoke/LambdaMetafactory.metafactory";

    private final Lambda.Host host;
    private final List<Lambda> lambdas = new ArrayList<>();

    private PlainLambdas(ClassReader original, ClassWriter writer) {
        super(ASM9, writer);
        this.host = new Lambda.Host(original.getClassName(), (original.getAccess() & ACC_INTERFACE) != 0);
    }

    /** Puts the classes of its lambdas into {@code added}, under their internal names. */
    static byte[] rewrite(byte[] classFile, Map<String, byte[]> added) {
        ClassReader reader = new ClassReader(classFile);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        PlainLambdas rewriter = new PlainLambdas(reader, writer);
        reader.accept(rewriter, 0);
        rewriter.lambdas.forEach(lambda -> added.put(lambda.className(), lambda.classFile()));
        return rewriter.lambdas.isEmpty() ? classFile : writer.toByteArray();
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
            @Override
            public void visitInvokeDynamicInsn(String called, String type, Handle bootstrap, Object... constants) {
                Lambda lambda = BOOTSTRAP.equals(bootstrap.getOwner() + "." + bootstrap.getName())
                        ? new Lambda(
                                host,
                                lambdas.size(),
                                new Method("of", type),
                                new Method(called, ((Type) constants[0]).getDescriptor()),
                                (Handle) constants[1],
                                (Type) constants[2])
                        : null;
                if (lambda == null || !lambda.isSimple()) {
                    super.visitInvokeDynamicInsn(called, type, bootstrap, constants);
                } else {
                    lambdas.add(lambda);
                    super.visitMethodInsn(
                            INVOKESTATIC, lambda.className(), lambda.factory().getName(), type, false);
                }
            }
        };
    }

    @Override
    public void visitEnd() {
        lambdas.forEach(lambda -> lambda.writeBridge(cv));
        super.visitEnd();
    }
}
