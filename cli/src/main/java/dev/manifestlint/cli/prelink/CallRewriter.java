package dev.manifestlint.cli.prelink;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** Replaces some of a class's dynamic calls with calls of static methods of the same type. */
abstract class CallRewriter extends ClassVisitor {
    record Owner(String name, boolean isInterface) {}

    record StaticMethod(Owner owner, String name) {}

    /** The class that is being rewritten. */
    final Owner host;

    private final byte[] original;
    private boolean changed;

    CallRewriter(byte[] classFile) {
        super(ASM9, new ClassWriter(ClassWriter.COMPUTE_MAXS));
        ClassReader header = new ClassReader(classFile);
        this.original = classFile;
        this.host = new Owner(header.getClassName(), (header.getAccess() & ACC_INTERFACE) != 0);
    }

    /** Null for a call that is left to the JVM. */
    abstract @Nullable StaticMethod replacementOf(Method call, Handle bootstrap, List<Object> constants);

    final byte[] rewritten() {
        new ClassReader(original).accept(this, 0);
        return changed ? ((ClassWriter) cv).toByteArray() : original;
    }

    @Override
    public final MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new MethodVisitor(ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
            @Override
            public void visitInvokeDynamicInsn(String called, String type, Handle bootstrap, Object... constants) {
                StaticMethod plain = replacementOf(new Method(called, type), bootstrap, List.of(constants));
                if (plain == null) {
                    super.visitInvokeDynamicInsn(called, type, bootstrap, constants);
                } else {
                    changed = true;
                    super.visitMethodInsn(
                            INVOKESTATIC,
                            plain.owner().name(),
                            plain.name(),
                            type,
                            plain.owner().isInterface());
                }
            }
        };
    }

    static void write(ClassVisitor into, int access, Method method, Consumer<GeneratorAdapter> body) {
        GeneratorAdapter code = new GeneratorAdapter(access, method, null, null, into);
        code.visitCode();
        body.accept(code);
        code.returnValue();
        code.endMethod();
    }
}
